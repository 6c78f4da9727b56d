package org.phasewalk.circuit.device;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.schedule.internal.GateDurations;

/** Estimates how long a device is busy with a circuit. */
public final class QpuTime {
    /** Before each shot the qubits are put into |0⟩, which no calibration lists. Users have measured 5 to 9 µs. */
    public static final double INITIALISATION_SECONDS = 7e-6;

    private QpuTime() {}

    /**
     * The seconds that these shots take. Each lasts for the initialisation of the qubits, the longest chain of gates, the readout and the device's
     * repetition delay. What a provider adds for each job is not included.
     */
    public static double seconds(ParametrisedCircuit compiled, Calibration calibration, long shots) {
        DeviceNoise noise = calibration.noise();
        double gates = compiled.longestPath(operation -> GateDurations.of(operation, noise));
        double readout = compiled.measured().stream()
                .mapToDouble(qubit -> GateDurations.readout(qubit, noise))
                .max()
                .orElseThrow();
        return shots
                * (INITIALISATION_SECONDS
                        + gates
                        + readout
                        + calibration.device().repetitionDelay());
    }

    /** The estimate for one shot with what charges have shown added. Charges can lower it by half at most. */
    public static double corrected(double secondsPerShot, double extraSecondsPerShot) {
        return Math.max(secondsPerShot / 2, secondsPerShot + extraSecondsPerShot);
    }
}

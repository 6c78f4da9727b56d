package org.phasewalk.circuit.device;

import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.schedule.internal.GateDurations;

/** Estimates how long a device is busy with a circuit. */
public final class QpuTime {
    private QpuTime() {}

    /**
     * The seconds that these shots take. Each lasts for the longest chain of gates, the readout and the device's
     * repetition delay. What a provider adds for each job is not included.
     */
    public static double seconds(ParametrisedCircuit compiled, Calibration calibration, long shots) {
        DeviceNoise noise = calibration.noise();
        double gates = compiled.longestPath(operation -> GateDurations.of(operation, noise));
        double readout = compiled.measured().stream()
                .mapToDouble(qubit -> GateDurations.readout(qubit, noise))
                .max()
                .orElseThrow();
        return shots * (gates + readout + calibration.device().repetitionDelay());
    }
}

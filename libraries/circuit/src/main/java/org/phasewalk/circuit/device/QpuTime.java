package org.phasewalk.circuit.device;

import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Estimates how long a device is busy with a circuit. */
public final class QpuTime {
    /** The seconds assumed of a reset or a readout whose length is not reported. */
    private static final double DEFAULT_READOUT_SECONDS = 4e-6;

    private QpuTime() {}

    /**
     * The seconds that these shots take. Each lasts for the longest chain of gates, the readout and the device's
     * repetition delay. What a provider adds for each job is not included.
     */
    public static double seconds(ParametrisedCircuit compiled, Calibration calibration, long shots) {
        DeviceNoise noise = calibration.noise();
        double gates = compiled.longestPath(operation -> length(operation, noise));
        double readout = compiled.measured().stream()
                .mapToDouble(qubit -> readoutLength(qubit, noise))
                .max()
                .orElseThrow();
        return shots * (gates + readout + calibration.device().repetitionDelay());
    }

    private static double length(Operation operation, DeviceNoise noise) {
        return noise.gate(operation.gate(), operation.qubits())
                .map(GateFigures::length)
                .orElseGet(() -> switch (operation.gate()) {
                    case RESET -> readoutLength(operation.qubit(0), noise);
                    default -> 0.0;
                });
    }

    private static double readoutLength(int qubit, DeviceNoise noise) {
        return noise.qubit(qubit).map(QubitFigures::readoutLength).orElse(DEFAULT_READOUT_SECONDS);
    }
}

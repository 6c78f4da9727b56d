package org.phasewalk.circuit.schedule.internal;

import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** How long a device takes over each operation, in seconds. */
public final class GateDurations {
    /** The length assumed of a reset or a readout where none is reported. */
    private static final double DEFAULT_READOUT_SECONDS = 4e-6;

    private GateDurations() {}

    public static double of(Operation operation, DeviceNoise noise) {
        return noise.gate(operation.gate(), operation.qubits())
                .map(GateFigures::length)
                .orElseGet(() -> switch (operation.gate()) {
                    case RESET -> readout(operation.qubit(0), noise);
                    case DELAY -> operation.duration() * noise.timing().dt();
                    default -> 0.0;
                });
    }

    public static double readout(int qubit, DeviceNoise noise) {
        return noise.qubit(qubit).map(QubitFigures::readoutLength).orElse(DEFAULT_READOUT_SECONDS);
    }
}

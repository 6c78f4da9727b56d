package org.phasewalk.circuit.device;

import java.time.Instant;
import java.util.List;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;

/**
 * A device as one snapshot describes it.
 *
 * @param id the {@link Snapshot#id() snapshot's id}
 */
public record Calibration(String id, Device device, Instant calibratedAt, DeviceNoise noise) {
    /** Whether a gate is reported to fail on these qubits, in this order. */
    public boolean isDead(Gate gate, List<Integer> qubits) {
        return noise.gate(gate, qubits).map(GateFigures::isDead).orElse(false);
    }

    /** Whether a qubit is unusable because its SX or its RZ gate is dead. */
    public boolean isDead(int qubit) {
        return isDead(Gate.SX, List.of(qubit)) || isDead(Gate.RZ, List.of(qubit));
    }

    /** Whether measuring a qubit does better than tossing a coin. */
    public boolean isReadable(int qubit) {
        return noise.qubit(qubit).map(figures -> figures.readoutError() < 0.5).orElse(true);
    }
}

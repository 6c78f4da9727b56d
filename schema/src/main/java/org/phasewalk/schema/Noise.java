package org.phasewalk.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a calibration that concerns the qubits of one job. Times are in seconds.
 *
 * @param calibration the id of the calibration that the figures come from
 */
public record Noise(String calibration, List<Qubit> qubits, List<Gate> gates) {
    public record Qubit(
            int qubit, @Nullable Double t1, @Nullable Double t2, double readsOneForZero, double readsZeroForOne) {}

    public record Gate(String gate, List<Integer> qubits, double error, double length) {}
}

package org.phasewalk.circuit.noise;

import org.jspecify.annotations.Nullable;

/**
 * What a calibration reports of one qubit. Times are in seconds, and null where the calibration gives none.
 *
 * @param readsOneForZero the chance that a prepared 0 is read as 1
 * @param readsZeroForOne the chance that a prepared 1 is read as 0
 */
public record QubitFigures(
        int qubit,
        @Nullable Double t1,
        @Nullable Double t2,
        double readsOneForZero,
        double readsZeroForOne,
        @Nullable Double readoutLength) {
    public double readoutError() {
        return (readsOneForZero + readsZeroForOne) / 2;
    }
}

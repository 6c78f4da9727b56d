package org.phasewalk.stochastic.estimation;

import java.time.Instant;

/**
 * The state of one tile of a device under which executions ran. Only circuits under equal conditions correct one another.
 *
 * @param compilation which of the campaign's compilations ran
 * @param readsOneForZero the measured qubit's reported chance of reading a 0 as 1
 * @param readsZeroForOne its reported chance of reading a 1 as 0
 * @param device its name, which may be empty where a campaign has only one
 * @param tile which of the compilation's tiles, from 0
 */
public record Conditions(
        String calibration,
        Instant calibratedAt,
        int compilation,
        double readsOneForZero,
        double readsZeroForOne,
        String device,
        int tile) {
    /** The conditions of a campaign that has one device and one tile. */
    public Conditions(
            String calibration, Instant calibratedAt, int compilation, double readsOneForZero, double readsZeroForOne) {
        this(calibration, calibratedAt, compilation, readsOneForZero, readsZeroForOne, "", 0);
    }
}

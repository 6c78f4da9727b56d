package org.phasewalk.stochastic.estimation;

import java.time.Instant;

/**
 * The state of a device under which executions ran. Only circuits under equal conditions correct one another.
 *
 * @param compilation which of the campaign's compilations ran
 * @param readsOneForZero the measured qubit's reported chance of reading a 0 as 1
 * @param readsZeroForOne its reported chance of reading a 1 as 0
 */
public record Conditions(
        String calibration, Instant calibratedAt, int compilation, double readsOneForZero, double readsZeroForOne) {}

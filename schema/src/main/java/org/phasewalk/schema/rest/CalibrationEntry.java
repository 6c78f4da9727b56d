package org.phasewalk.schema.rest;

import java.time.Instant;

/**
 * One snapshot in a device's history.
 *
 * @param calibratedAt when the device was calibrated, by its own account
 * @param recordedAt when the snapshot was stored
 */
public record CalibrationEntry(String id, Instant calibratedAt, Instant recordedAt) {}

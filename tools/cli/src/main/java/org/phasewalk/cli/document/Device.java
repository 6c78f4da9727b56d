package org.phasewalk.cli.document;

import java.time.Instant;

/** A device as its latest calibration describes it. */
public record Device(
        String name, int qubits, String twoQubitGate, boolean synthetic, int calibrations, Instant calibratedAt) {

    /** One snapshot in a device's history. */
    public record Calibration(String id, Instant calibratedAt, Instant recordedAt) {}

    /** What became of a snapshot that was sent: {@code added} is false if it was stored already. */
    public record Recorded(String device, String calibration, Instant calibratedAt, boolean added) {}
}

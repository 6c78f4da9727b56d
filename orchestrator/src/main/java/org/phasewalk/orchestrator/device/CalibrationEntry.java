package org.phasewalk.orchestrator.device;

import java.time.Instant;
import org.phasewalk.orchestrator.database.Row;

/**
 * One snapshot in a device's history.
 *
 * @param calibratedAt when the device was calibrated, by its own account
 * @param recordedAt when the snapshot was stored
 */
public record CalibrationEntry(String id, Instant calibratedAt, Instant recordedAt) {
    static CalibrationEntry of(Row row) {
        return new CalibrationEntry(row.text("id"), row.instant("calibrated_at"), row.instant("recorded_at"));
    }
}

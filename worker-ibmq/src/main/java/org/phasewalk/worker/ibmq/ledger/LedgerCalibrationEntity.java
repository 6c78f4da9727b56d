package org.phasewalk.worker.ibmq.ledger;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.CalibrationReport;

/** A snapshot of a device's calibration. {@code message} is the {@link CalibrationReport} that carries it. */
@Entity
@Table(schema = "ibmq", name = "calibration")
class LedgerCalibrationEntity {
    @Id
    String id;

    String device;
    Instant calibratedAt;
    byte[] message;

    @Nullable
    Instant publishedAt;

    Instant seenAt;
}

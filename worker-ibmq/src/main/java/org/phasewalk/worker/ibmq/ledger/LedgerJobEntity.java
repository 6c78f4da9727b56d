package org.phasewalk.worker.ibmq.ledger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;

/** The latest attempt of a job. Its report is due while {@code changes} is above {@code reported}. */
@Entity
@Table(schema = "ibmq", name = "job")
@IdClass(LedgerJobEntity.Key.class)
class LedgerJobEntity {
    record Key(UUID campaign, int number) {}

    @Id
    UUID campaign;

    @Id
    int number;

    int attempt;
    int compilation;

    @Enumerated(EnumType.STRING)
    Status status;

    @Nullable
    String reason;

    @Nullable
    String unfitFor;

    byte @Nullable [] message;

    @Column(insertable = false)
    int changes;

    @Column(insertable = false)
    @Nullable
    Instant changedAt;

    int reported;

    LedgerJobEntity() {}

    LedgerJobEntity(Job job, byte[] message) {
        campaign = job.campaign();
        number = job.number();
        attempt = job.attempt();
        compilation = job.compilation();
        status = Status.WAITING;
        this.message = message;
    }
}

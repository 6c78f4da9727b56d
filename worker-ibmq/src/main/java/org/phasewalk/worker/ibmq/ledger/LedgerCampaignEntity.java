package org.phasewalk.worker.ibmq.ledger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;

/** A campaign's row. Its lock guards every change to the campaign's jobs, executions and provider jobs. */
@Entity
@Table(schema = "ibmq", name = "campaign")
class LedgerCampaignEntity {
    @Id
    UUID id;

    int revision;

    @Enumerated(EnumType.STRING)
    Control.Intent intent;

    @Nullable
    Integer budgetRevision;

    @Nullable
    Long budgetShots;

    @Nullable
    Double budgetSeconds;

    @Nullable
    Integer failedRevision;

    @Nullable
    String failure;

    @Column(name = "most_executions")
    @Nullable
    Integer maxExecutions;

    int overruns;
    Instant receivedAt;

    @Nullable
    Instant heldUntil;

    @Nullable
    String heldFor;

    @Nullable
    Instant dueAt;

    int brokenTurns;
    List<String> devices;
    boolean batchesRefused;
    int smallJobs;
}

package org.phasewalk.worker.ibmq.ledger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One run of one circuit, whichever attempt asks for it. All attempts share its row, so it is paid for once. */
@Entity
@Table(schema = "ibmq", name = "execution")
@IdClass(LedgerExecutionEntity.Key.class)
class LedgerExecutionEntity {
    record Key(UUID campaign, int circuit, int executionIndex) {}

    @Id
    UUID campaign;

    @Id
    int circuit;
    // INDEX is a keyword of HQL.
    @Id
    @Column(name = "index")
    int executionIndex;

    int job;
    int shots;
    boolean skipped;

    @Nullable
    UUID heldBy;

    int failures;

    @Nullable
    String counts;

    @Nullable
    String tiles;

    @Nullable
    Integer compilation;

    @Nullable
    String calibration;

    @Nullable
    String providerJob;

    @Nullable
    Instant startedAt;

    @Nullable
    Integer change;

    LedgerExecutionEntity() {}

    LedgerExecutionEntity(UUID campaign, int job, int circuit, int executionIndex) {
        this.campaign = campaign;
        this.job = job;
        this.circuit = circuit;
        this.executionIndex = executionIndex;
    }
}

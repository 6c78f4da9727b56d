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
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;

/** A provider job's row, which is committed before its one and only POST. */
@Entity
@Table(schema = "ibmq", name = "provider_job")
class ProviderJobEntity {
    @Id
    UUID id;

    UUID campaign;
    String device;
    String tag;

    @Enumerated(EnumType.STRING)
    State state;

    @Nullable
    String providerId;

    int shots;
    String slots;
    List<Integer> jobs;
    String[] qasm;
    String fitFor;
    int cost;
    int reserved;

    @Nullable
    Double seconds;

    @Column(insertable = false)
    @Nullable
    Instant createdAt;

    Instant postedBy;
    int emptyLooks;
    boolean cancelRequested;

    @Column(insertable = false)
    @Nullable
    Instant stateSince;

    @Nullable
    Instant missingSince;

    @Nullable
    Instant dueAt;

    List<Integer> sweeps;
    int tiles;
    long repeatedShots;
    long totalShots;
    double estimate;
    boolean ranWhole;

    @Nullable
    String batch;

    @Nullable
    String refusal;

    boolean blocked;
    boolean leftStuck;

    ProviderJobEntity() {}

    ProviderJobEntity(ProviderJobRepository.Draft draft, Instant postedBy, Instant dueAt) {
        id = draft.id();
        campaign = draft.campaign();
        device = draft.device();
        tag = draft.tag();
        state = State.SENDING;
        shots = draft.shots();
        slots = LedgerJson.write(draft.slots());
        jobs = draft.slots().stream().map(ExecutionSlot::job).distinct().toList();
        qasm = draft.qasm().toArray(String[]::new);
        fitFor = draft.fitFor();
        sweeps = draft.sweeps();
        tiles = draft.tiles();
        repeatedShots =
                shots * draft.slots().stream().filter(ExecutionSlot::repeats).count();
        totalShots = (long) shots * draft.slots().size();
        estimate = draft.estimate();
        batch = draft.batch();
        cost = draft.cost();
        reserved = draft.cost();
        this.postedBy = postedBy;
        this.dueAt = dueAt;
    }
}

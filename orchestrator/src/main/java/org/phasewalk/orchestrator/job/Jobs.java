package org.phasewalk.orchestrator.job;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.job.StoredJob.State;

/** Queries over a campaign's jobs. */
@Singleton
class Jobs implements PanacheRepositoryBase<StoredJob, StoredJob.Key> {
    // The literal lets PostgreSQL use the partial index.
    private static final String UNFINISHED = "key.campaign = ?1 and state <> DONE and state = ?2";

    List<StoredJob> pending(UUID campaign, int limit) {
        return limit <= 0
                ? List.of()
                : find(UNFINISHED + " order by key.number", campaign, State.PENDING)
                        .range(0, limit - 1)
                        .list();
    }

    List<StoredJob> sent(UUID campaign) {
        return list(UNFINISHED + " order by key.number", campaign, State.SENT);
    }

    /** The planned executions of each job that is out. */
    List<Integer> executionsOfSent(UUID campaign) {
        return find("select executions from StoredJob where " + UNFINISHED, campaign, State.SENT)
                .project(Integer.class)
                .list();
    }

    List<StoredJob> silentSince(UUID campaign, Instant time) {
        return list(UNFINISHED + " and heardAt < ?3 order by key.number", campaign, State.SENT, time);
    }

    /** The latest reason that a worker gave for a job that is still out. */
    @Nullable
    String waitingFor(UUID campaign) {
        return find(UNFINISHED + " and waitingFor is not null order by reportedAt desc", campaign, State.SENT)
                .firstResultOptional()
                .map(StoredJob::waitingFor)
                .orElse(null);
    }
}

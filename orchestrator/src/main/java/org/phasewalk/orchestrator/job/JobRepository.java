package org.phasewalk.orchestrator.job;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.job.JobEntity.State;
import org.phasewalk.stochastic.request.Backend;

/** Queries over a campaign's jobs. */
@Singleton
public class JobRepository implements PanacheRepositoryBase<JobEntity, JobEntity.Key> {
    // The literal DONE lets PostgreSQL use the partial index.
    private static final String UNFINISHED = "key.campaign = ?1 and state <> DONE and state = ?2";

    private record CampaignBackend(UUID id, String backend) {}

    List<JobEntity> pending(UUID campaign, int limit) {
        return limit <= 0
                ? List.of()
                : find(UNFINISHED + " order by key.number", campaign, State.PENDING)
                        .range(0, limit - 1)
                        .list();
    }

    List<JobEntity> sent(UUID campaign) {
        return list(UNFINISHED + " order by key.number", campaign, State.SENT);
    }

    /** The planned executions of each job that is out. */
    List<Integer> executionsOfSent(UUID campaign) {
        return find("select executions from JobEntity where " + UNFINISHED, campaign, State.SENT)
                .project(Integer.class)
                .list();
    }

    List<JobEntity> silentSince(UUID campaign, Instant time) {
        return list(UNFINISHED + " and heardAt < ?3 order by key.number", campaign, State.SENT, time);
    }

    /** The active campaigns of these workers that have a job that is out and has been silent since a time, oldest first. */
    List<UUID> campaignsWithSilentJobs(WorkerPool workers, Instant time) {
        return find("""
        select c.id, c.backend from CampaignEntity c where c.state in (QUEUED, RUNNING) and exists (
            select 1 from JobEntity j where j.key.campaign = c.id and j.state = SENT and j.heardAt < ?1)
        order by c.position""", time).project(CampaignBackend.class).list().stream()
                .filter(campaign ->
                        WorkerPool.of(Backend.parse(campaign.backend()).kind()) == workers)
                .map(CampaignBackend::id)
                .toList();
    }

    public long countUnfinishedOfActive() {
        return count(
                "state <> DONE and key.campaign in (select c.id from CampaignEntity c where c.state in (QUEUED, RUNNING))");
    }

    /** The latest reason that a worker gave for a job that is still out. */
    @Nullable
    String waitingFor(UUID campaign) {
        return find(UNFINISHED + " and waitingFor is not null order by reportedAt desc", campaign, State.SENT)
                .firstResultOptional()
                .map(JobEntity::waitingFor)
                .orElse(null);
    }
}

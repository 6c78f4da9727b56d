package org.phasewalk.worker.ibmq.ledger;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;

/** Campaigns: what their owners intend, and when each needs its next turn. */
@Singleton
@Transactional
public class LedgerCampaignRepository implements PanacheRepositoryBase<LedgerCampaignEntity, UUID> {
    private static final int SMALL_JOBS_BEFORE_DOUBLING = 8;

    /**
     * A campaign whose turn is due.
     *
     * @param brokenTurns its turns in a row that began and have not ended
     */
    public record Due(UUID id, Control.Intent intent, int brokenTurns) {}

    private final LedgerClock clock;

    LedgerCampaignRepository(LedgerClock clock) {
        this.clock = clock;
    }

    /** Holds a campaign's lock until the transaction ends. Rows that refer to it can still be inserted. */
    void lock(UUID id) {
        getEntityManager()
                .createNativeQuery("select 1 from ibmq.campaign where id = ?1 for no key update")
                .setParameter(1, id)
                .getResultList();
    }

    public LedgerCampaign get(UUID id) {
        return getEntityManager()
                .createQuery("""
                select id, revision, intent, budgetShots, budgetSeconds,
                    case when revision <= failedRevision then failure end, maxExecutions, overruns, receivedAt,
                    case when heldUntil > instant then heldFor end, devices, batchesRefused, instant
                from LedgerCampaignEntity where id = ?1""", LedgerCampaign.class)
                .setParameter(1, id)
                .getSingleResult();
    }

    /**
     * Records an intent and returns true, unless one of the same or a later revision is known. Either way it takes the
     * campaign's lock, in one step with creating the row if there is none.
     */
    public boolean recordIntent(Control control) {
        return getEntityManager()
                        .createNativeQuery("""
                insert into ibmq.campaign as c (id, revision, intent, due_at) values (?1, ?2, ?3, now())
                on conflict (id) do update
                set revision = excluded.revision, intent = excluded.intent, due_at = now(), held_until = null,
                    broken_turns = 0
                where c.revision < excluded.revision""")
                        .setParameter(1, control.campaign())
                        .setParameter(2, control.revision())
                        .setParameter(3, control.intent().name())
                        .executeUpdate()
                == 1;
    }

    /** Notes a new job or attempt, and the budget and the devices that it brings. */
    public void received(Job job, List<String> devices) {
        Job.Budget budget = job.budget() == null ? new Job.Budget(null, null) : job.budget();
        update(
                "receivedAt = instant, dueAt = least(dueAt, instant), devices = ?1 where id = ?2",
                devices,
                job.campaign());
        update("""
                budgetRevision = ?1, budgetShots = ?2, budgetSeconds = ?3
                where id = ?4 and (budgetRevision is null or budgetRevision < ?1)""", job.revision(), budget.shots(), budget.seconds(), job.campaign());
    }

    public void fail(UUID id, String reason) {
        update("failedRevision = revision, failure = ?1 where id = ?2", reason, id);
    }

    /** Keeps the campaign from sending anything for a time. */
    public void hold(UUID id, Duration time, String reason) {
        update("heldUntil = ?1, heldFor = ?2 where id = ?3", clock.after(time), reason, id);
    }

    /** Limits the campaign's later provider jobs to half of this number of executions. */
    public void halveMaxExecutions(UUID id, int executions) {
        update(
                "maxExecutions = ?1, smallJobs = 0 where id = ?2 and (maxExecutions is null or maxExecutions > ?1)",
                (executions + 1) / 2,
                id);
    }

    /**
     * Counts a provider job whose overhead cost more than its shots. If a halved limit keeps making such jobs, it is
     * doubled again, since what IBM called too large may have been a passing fault.
     */
    public void countSmallJob(UUID id, int executions) {
        update("smallJobs = smallJobs + 1 where id = ?1 and maxExecutions < ?2", id, 2 * executions);
        update(
                "maxExecutions = 2 * maxExecutions, smallJobs = 0 where id = ?1 and smallJobs >= ?2",
                id,
                SMALL_JOBS_BEFORE_DOUBLING);
    }

    public void refuseBatches(UUID id) {
        update("batchesRefused = true where id = ?1", id);
    }

    public void countOverrun(UUID id) {
        update("overruns = overruns + 1 where id = ?1", id);
    }

    /** The campaigns that need a turn or are in one, the longest waiting first. */
    public List<Due> due() {
        return getEntityManager()
                .createQuery(
                        "select id, intent, brokenTurns from LedgerCampaignEntity where dueAt <= instant order by dueAt",
                        Due.class)
                .getResultList();
    }

    /**
     * Begins a turn if one is still due, and gives the number of turns in a row before it that never ended. The
     * campaign goes to the back of the line first, so that one which crashes the worker blocks no other.
     */
    public Optional<Integer> beginTurn(UUID id) {
        if (update("brokenTurns = brokenTurns + 1, dueAt = instant where id = ?1 and dueAt <= instant", id) == 0) {
            return Optional.empty();
        }
        return Optional.of(getEntityManager()
                .createQuery("select brokenTurns - 1 from LedgerCampaignEntity where id = ?1", Integer.class)
                .setParameter(1, id)
                .getSingleResult());
    }

    /** Sets the next turn, after a delay, or never if that is null. */
    public void endTurn(UUID id, @Nullable Duration delay) {
        update("brokenTurns = 0, dueAt = ?1 where id = ?2", clock.after(delay), id);
    }
}

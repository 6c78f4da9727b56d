package org.phasewalk.worker.ibmq.ledger;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.JobReport;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;

/** Provider jobs. A change of state applies only to a row that is still in the old state, so only one worker makes it. */
@Singleton
@Transactional
public class ProviderJobRepository implements PanacheRepositoryBase<ProviderJobEntity, UUID> {
    /** The first key of the advisory lock on creations: "ibmq" in ASCII. */
    static final int CREATIONS_LOCK = 0x69626d71;

    private static final String SELECT = """
            select id, campaign, device, tag, state, providerId, shots, jobs, fitFor, postedBy, cancelRequested,
                stateSince,
                sweeps, tiles, batch, refusal, blocked, instant
            from ProviderJobEntity where\s""";
    static final String PENDING = " state in (SENDING, ACCEPTED) ";

    /**
     * A provider job about to be sent.
     *
     * @param estimate the QPU seconds of its shots by the calibration alone
     */
    public record Draft(
            UUID id,
            UUID campaign,
            String device,
            int shots,
            List<ExecutionSlot> slots,
            List<String> qasm,
            String fitFor,
            int cost,
            List<Integer> sweeps,
            int tiles,
            double estimate,
            @Nullable String batch) {
        public String tag() {
            return "phasewalk-" + id;
        }
    }

    /**
     * QPU seconds of a campaign.
     *
     * @param committed charged, or set aside for jobs whose charge is not final
     * @param mayFall whether that sum may still fall, because some charge is not final
     */
    public record Spending(double committed, boolean mayFall) {}

    /** How many provider jobs have ever been recorded. No row is deleted, so an equal number means that none is new. */
    public record Tally(long ofCampaign, long ofAll) {}

    private final LedgerClock clock;

    ProviderJobRepository(LedgerClock clock) {
        this.clock = clock;
    }

    /** Lets no other transaction count or add creations until this one ends. */
    public void lockCreations() {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(?1, 0)")
                .setParameter(1, CREATIONS_LOCK)
                .getSingleResult();
    }

    /** Counts the POSTs of all workers that may have reached IBM within the last {@code window}. */
    public int countCreations(Duration window) {
        return (int) count("postedBy > ?1", clock.statementTime().minus(window));
    }

    public Tally tally(UUID campaign) {
        return getEntityManager()
                .createQuery(
                        "select count(case when campaign = ?1 then 1 end), count(*) from ProviderJobEntity",
                        Tally.class)
                .setParameter(1, campaign)
                .getSingleResult();
    }

    public ProviderJob add(Draft draft, Duration postTimeout) {
        ProviderJobEntity entity =
                new ProviderJobEntity(draft, clock.statementTime().plus(postTimeout), clock.transactionTime());
        persistAndFlush(entity);
        getEntityManager().detach(entity);
        return get(draft.id());
    }

    /** Records a further job that IBM made of the same POST, unless it is known. It holds no executions. */
    public void addDuplicate(ProviderJob original, String providerId) {
        getEntityManager()
                .createQuery("""
                insert into ProviderJobEntity (id, campaign, device, tag, state, providerId, shots, slots, jobs, qasm,
                    fitFor, cost, reserved, postedBy, dueAt, sweeps, tiles, batch)
                select ?1, p.campaign, p.device, p.tag, ?2, ?3, p.shots, p.slots, p.jobs, p.qasm,
                    p.fitFor, p.cost, p.cost, p.postedBy, instant, p.sweeps, p.tiles, p.batch
                from ProviderJobEntity p where p.id = ?4 on conflict do nothing""")
                .setParameter(1, UUID.randomUUID())
                .setParameter(2, State.ACCEPTED)
                .setParameter(3, providerId)
                .setParameter(4, original.id())
                .executeUpdate();
    }

    public ProviderJob get(UUID id) {
        return getEntityManager()
                .createQuery(SELECT + "id = ?1", ProviderJob.class)
                .setParameter(1, id)
                .getSingleResult();
    }

    /** The provider jobs to poll now. Those given up on come first, since they may take their executions back. */
    public List<ProviderJob> due(UUID campaign) {
        return getEntityManager()
                .createQuery(
                        SELECT + "campaign = ?1 and dueAt <= instant order by case when" + PENDING
                                + "then 1 else 0 end, createdAt",
                        ProviderJob.class)
                .setParameter(1, campaign)
                .getResultList();
    }

    /** The time until the first of a campaign's provider jobs is due; empty if none ever is. */
    public Optional<Duration> untilDue(UUID campaign) {
        Instant first = getEntityManager()
                .createQuery("select min(dueAt) from ProviderJobEntity where campaign = ?1", Instant.class)
                .setParameter(1, campaign)
                .getSingleResult();
        return Optional.ofNullable(first).map(due -> Duration.between(clock.transactionTime(), due));
    }

    /** Sets when to ask next about a job that is still in the state given; null is never. */
    public void schedule(ProviderJob job, @Nullable Duration delay) {
        update("dueAt = ?1 where id = ?2 and state = ?3", clock.after(delay), job.id(), job.state());
    }

    /** Has the jobs that were given up on asked about once more, before anything is sent in their place. */
    public void pollGivenUpAgain(UUID campaign) {
        update("dueAt = instant where campaign = ?1 and state in (ABANDONED, LOST)", campaign);
    }

    public List<ExecutionSlot> slots(ProviderJob job) {
        return LedgerJson.read((String) attribute(job, "slots"), new TypeReference<>() {});
    }

    public List<String> qasm(ProviderJob job) {
        return List.of((String[]) attribute(job, "qasm"));
    }

    /** Notes that the job's POST is no longer under way. */
    public void postEnded(ProviderJob job) {
        update("postedBy = " + LedgerClock.STATEMENT_TIME + " where id = ?1", job.id());
    }

    /** Records what the job's POST got in place of success. */
    public void noteRefusal(ProviderJob job, String refusal, boolean blocked) {
        update("refusal = ?1, blocked = ?2 where id = ?3", refusal, blocked, job.id());
    }

    /** Records IBM's id for a job, and returns false if the job has one already or has ended. */
    public boolean accept(ProviderJob job, String providerId) {
        return update(
                        "state = ?1, providerId = ?2, reserved = cost, stateSince = instant, dueAt = instant,"
                                + " postedBy = least(postedBy, " + LedgerClock.STATEMENT_TIME + ")"
                                + " where id = ?3 and state in (SENDING, ABANDONED)",
                        State.ACCEPTED,
                        providerId,
                        job.id())
                == 1;
    }

    /** Changes a job's state, and returns false if it has left the state in which it was read. */
    public boolean move(ProviderJob job, State next) {
        boolean moved = update("""
                state = ?1, stateSince = instant, reserved = case when providerId is null then 0 else reserved end
                where id = ?2 and state = ?3""", next, job.id(), job.state()) == 1;
        if (moved && next == State.ENDED) {
            update("qasm = ?1 where id = ?2", new String[0], job.id());
        }
        return moved;
    }

    /** Counts a search that did not find the tag, and gives the number of such searches. */
    public int countEmptySearch(ProviderJob job) {
        update("emptyLooks = emptyLooks + 1 where id = ?1", job.id());
        return (Integer) attribute(job, "emptyLooks");
    }

    /** Notes that the job or its result is missing, and gives for how long it has been. */
    public Duration markMissing(ProviderJob job) {
        update("missingSince = coalesce(missingSince, instant) where id = ?1", job.id());
        return Duration.between((Instant) attribute(job, "missingSince"), clock.transactionTime());
    }

    public void markPresent(ProviderJob job) {
        update("missingSince = null where id = ?1 and missingSince is not null", job.id());
    }

    public void markFit(ProviderJob job, String calibration) {
        update("fitFor = ?1 where id = ?2", calibration, job.id());
    }

    public void requestCancel(ProviderJob job) {
        update("cancelRequested = true where id = ?1", job.id());
    }

    /** Records what IBM has charged, and says whether that is more than was known. */
    public boolean charge(ProviderJob job, double seconds) {
        return update("seconds = ?1 where id = ?2 and coalesce(seconds, 0.0) < ?1", seconds, job.id()) == 1;
    }

    /** Stops setting seconds aside for a job, because its charge is final. */
    public void settle(ProviderJob job) {
        update("reserved = 0 where id = ?1", job.id());
    }

    public boolean isSettled(ProviderJob job) {
        return count("id = ?1 and reserved = 0", job.id()) == 1;
    }

    public List<JobReport.Charge> charges(UUID campaign, int job) {
        return getEntityManager()
                .createQuery("""
                select providerId, seconds from ProviderJobEntity
                where campaign = ?1 and array_contains(jobs, ?2) and seconds > 0""", JobReport.Charge.class)
                .setParameter(1, campaign)
                .setParameter(2, job)
                .getResultList();
    }

    public Spending spending(UUID campaign) {
        return getEntityManager()
                .createQuery("""
                select coalesce(sum(greatest(seconds, cast(reserved as Double))), 0.0),
                    count(case when reserved > 0 and dueAt is not null and state <> LOST then 1 end) > 0
                from ProviderJobEntity where campaign = ?1""", Spending.class)
                .setParameter(1, campaign)
                .getSingleResult();
    }

    /** The QPU seconds that the unfinished jobs of all campaigns may still take from the plan. */
    public long pendingSeconds() {
        return getEntityManager()
                .createQuery("select coalesce(sum(reserved), 0L) from ProviderJobEntity where" + PENDING, Long.class)
                .getSingleResult();
    }

    /** The shots that a campaign's unfinished jobs are to run beyond its plan. */
    public long pendingRepeatedShots(UUID campaign) {
        return getEntityManager()
                .createQuery(
                        "select coalesce(sum(repeatedShots), 0L) from ProviderJobEntity where campaign = ?1 and"
                                + PENDING,
                        Long.class)
                .setParameter(1, campaign)
                .getSingleResult();
    }

    public int countPending(UUID campaign) {
        return (int) count("campaign = ?1 and" + PENDING, campaign);
    }

    /** The unfinished jobs of all campaigns that have been in their state for at least this long. */
    public long countPendingFor(Duration time) {
        return count("stateSince <= ?1 and" + PENDING, clock.transactionTime().minus(time));
    }

    /** Reads one attribute of a job, without loading its large columns. */
    private Object attribute(ProviderJob job, String name) {
        return getEntityManager()
                .createQuery("select " + name + " from ProviderJobEntity where id = ?1", Object.class)
                .setParameter(1, job.id())
                .getSingleResult();
    }
}

package org.phasewalk.worker.ibmq.ledger;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.JobReport;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;

/** Provider jobs. A change of state names the state that it leaves, and its row count says who won. */
@Singleton
public class ProviderJobRepository {
    private static final String SELECT = """
            select id, campaign, device, tag, state, provider_id, shots, jobs, fit_for, posted_by, cancel_requested,
                state_since, now() as now
            from ibmq.provider_job where\s""";
    private static final String PENDING = " state in ('SENDING', 'ACCEPTED') ";

    /** A provider job about to be sent. */
    public record Draft(
            UUID id,
            UUID campaign,
            String device,
            int shots,
            List<ExecutionSlot> slots,
            List<String> qasm,
            String fitFor,
            int cost) {
        public String tag() {
            return "phasewalk-" + id;
        }
    }

    /**
     * QPU seconds of a campaign.
     *
     * @param committed charged, or set aside for jobs whose charge is not final
     * @param mayFall whether some of that may yet come back
     */
    public record Spending(double committed, boolean mayFall) {}

    private final LedgerTransactions ledger;

    ProviderJobRepository(LedgerTransactions ledger) {
        this.ledger = ledger;
    }

    /** Lets no other transaction count or add creations until this one ends. */
    public void lockCreations() {
        ledger.one(Integer.class, "select 1 from pg_advisory_xact_lock(?, 0)", LedgerTransactions.LOCKS);
    }

    /** The POSTs of all workers that IBM can have seen within a span up to now. */
    public int countCreations(Duration window) {
        return ledger.one(
                Integer.class,
                "select count(*) from ibmq.provider_job where posted_by > clock_timestamp() - ? * interval '1 ms'",
                window.toMillis());
    }

    public ProviderJob add(Draft draft, Duration postTimeout) {
        ledger.update(
                """
                insert into ibmq.provider_job
                    (id, campaign, device, tag, state, shots, slots, jobs, qasm, fit_for, cost, reserved, posted_by, due_at)
                values (?, ?, ?, ?, 'SENDING', ?, ?, ?, ?, ?, ?, ?, clock_timestamp() + ? * interval '1 ms', now())""",
                draft.id(),
                draft.campaign(),
                draft.device(),
                draft.tag(),
                draft.shots(),
                LedgerJson.write(draft.slots()),
                draft.slots().stream().map(ExecutionSlot::job).distinct().toArray(Integer[]::new),
                draft.qasm().toArray(String[]::new),
                draft.fitFor(),
                draft.cost(),
                draft.cost(),
                postTimeout.toMillis());
        return get(draft.id());
    }

    /** Records a further job that IBM made of the same POST. It holds no executions. */
    public void addDuplicate(ProviderJob original, String providerId) {
        ledger.update("""
                insert into ibmq.provider_job (id, campaign, device, tag, state, provider_id, shots, slots, jobs, qasm,
                    fit_for, cost, reserved, posted_by, due_at)
                select ?, campaign, device, tag, 'ACCEPTED', ?, shots, slots, jobs, qasm, fit_for, cost, cost, posted_by, now()
                from ibmq.provider_job where id = ? on conflict do nothing""", UUID.randomUUID(), providerId, original.id());
    }

    public ProviderJob get(UUID id) {
        return ledger.one(ProviderJob.class, SELECT + "id = ?", id);
    }

    /** Those to ask about now. The ones given up on come first, since they may take their executions back. */
    public List<ProviderJob> due(UUID campaign) {
        return ledger.list(
                ProviderJob.class,
                SELECT + "campaign = ? and due_at <= now() order by" + PENDING + ", created_at",
                campaign);
    }

    /** The time until the first of a campaign's provider jobs is due; empty if none ever is. */
    public Optional<Duration> untilDue(UUID campaign) {
        return ledger.first(Long.class, """
                        select (extract(epoch from due_at - now()) * 1000)::bigint from ibmq.provider_job
                        where campaign = ? and due_at is not null order by due_at limit 1""", campaign).map(Duration::ofMillis);
    }

    /** Sets when to ask next about a job that is still in the state given; null is never. */
    public void schedule(ProviderJob job, @Nullable Duration delay) {
        ledger.update(
                "update ibmq.provider_job set due_at = now() + ?::bigint * interval '1 ms' where id = ? and state = ?",
                delay == null ? null : delay.toMillis(),
                job.id(),
                job.state());
    }

    /** Has the jobs that were given up on asked about once more, before anything is sent in their place. */
    public void pollGivenUpAgain(UUID campaign) {
        ledger.update(
                "update ibmq.provider_job set due_at = now() where campaign = ? and state in ('ABANDONED', 'LOST')",
                campaign);
    }

    public List<ExecutionSlot> slots(ProviderJob job) {
        return LedgerJson.read(
                ledger.one(String.class, "select slots from ibmq.provider_job where id = ?", job.id()),
                new TypeReference<>() {});
    }

    public List<String> qasm(ProviderJob job) {
        return ledger.list(String.class, "select unnest(qasm) from ibmq.provider_job where id = ?", job.id());
    }

    public void postEnded(ProviderJob job) {
        ledger.update("update ibmq.provider_job set posted_by = clock_timestamp() where id = ?", job.id());
    }

    /** Gives a job that had none IBM's id. */
    public boolean accept(ProviderJob job, String providerId) {
        return ledger.update("""
                        update ibmq.provider_job set state = 'ACCEPTED', provider_id = ?, reserved = cost,
                            posted_by = least(posted_by, clock_timestamp()), state_since = now(), due_at = now()
                        where id = ? and state in ('SENDING', 'ABANDONED')""", providerId, job.id()) == 1;
    }

    public boolean move(ProviderJob job, State next) {
        return ledger.update("""
                        update ibmq.provider_job set state = ?, state_since = now(),
                            reserved = case when provider_id is null then 0 else reserved end,
                            qasm = case when ? then '{}' else qasm end
                        where id = ? and state = ?""", next, next == State.ENDED, job.id(), job.state()) == 1;
    }

    /** Counts a look that did not find the tag, and gives their number. */
    public int countEmptySearch(ProviderJob job) {
        return ledger.one(
                Integer.class,
                "update ibmq.provider_job set empty_looks = empty_looks + 1 where id = ? returning empty_looks",
                job.id());
    }

    /** Notes that the job or its result is missing, and gives for how long it has been. */
    public Duration markMissing(ProviderJob job) {
        return Duration.ofMillis(ledger.one(Long.class, """
                update ibmq.provider_job set missing_since = coalesce(missing_since, now()) where id = ?
                returning (extract(epoch from now() - missing_since) * 1000)::bigint""", job.id()));
    }

    public void markPresent(ProviderJob job) {
        ledger.update(
                "update ibmq.provider_job set missing_since = null where id = ? and missing_since is not null",
                job.id());
    }

    public void markFit(ProviderJob job, String calibration) {
        ledger.update("update ibmq.provider_job set fit_for = ? where id = ?", calibration, job.id());
    }

    public void requestCancel(ProviderJob job) {
        ledger.update("update ibmq.provider_job set cancel_requested = true where id = ?", job.id());
    }

    /** Records what IBM has charged, and says whether that is more than was known. */
    public boolean charge(ProviderJob job, double seconds) {
        return ledger.update(
                        "update ibmq.provider_job set seconds = ? where id = ? and coalesce(seconds, 0) < ?",
                        seconds,
                        job.id(),
                        seconds)
                == 1;
    }

    /** The charge is final, so nothing more is set aside. */
    public void settle(ProviderJob job) {
        ledger.update("update ibmq.provider_job set reserved = 0 where id = ?", job.id());
    }

    public boolean isSettled(ProviderJob job) {
        return ledger.one(Boolean.class, "select reserved = 0 from ibmq.provider_job where id = ?", job.id());
    }

    public List<JobReport.Charge> charges(UUID campaign, int job) {
        return ledger.list(
                JobReport.Charge.class,
                "select provider_id as provider_job, seconds from ibmq.provider_job where campaign = ? and ? = any(jobs) and seconds > 0",
                campaign,
                job);
    }

    public Spending spending(UUID campaign) {
        return ledger.one(Spending.class, """
                select coalesce(sum(greatest(seconds, reserved)), 0) as committed,
                    coalesce(bool_or(reserved > 0 and due_at is not null and state <> 'LOST'), false) as may_fall
                from ibmq.provider_job where campaign = ?""", campaign);
    }

    /** The QPU seconds that the unfinished jobs of all campaigns may still take from the plan. */
    public double pendingSeconds() {
        return ledger.one(Double.class, "select coalesce(sum(reserved), 0) from ibmq.provider_job where" + PENDING);
    }

    public int countPending(UUID campaign) {
        return ledger.one(
                Integer.class, "select count(*) from ibmq.provider_job where campaign = ? and" + PENDING, campaign);
    }

    /** The unfinished jobs of all campaigns that have been in their state for at least this long. */
    public long countPendingFor(Duration time) {
        return ledger.one(
                Long.class,
                "select count(*) from ibmq.provider_job where state_since <= now() - ? * interval '1 ms' and" + PENDING,
                time.toMillis());
    }
}

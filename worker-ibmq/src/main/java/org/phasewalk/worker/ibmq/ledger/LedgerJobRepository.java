package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.MessageCodec;

/** The latest attempt of each job. Every change to one makes a report due, in the same transaction. */
@Singleton
public class LedgerJobRepository {
    private static final String CHANGE = "update ibmq.job j set changes = changes + 1, changed_at = clock_timestamp()";

    /** A job whose change number {@code changes} is not in Kafka yet. */
    public record Unreported(
            UUID campaign,
            int number,
            int attempt,
            Status status,
            @Nullable String reason,
            @Nullable String unfitFor,
            int changes,
            Instant changedAt,
            int reported) {}

    private final LedgerTransactions ledger;

    LedgerJobRepository(LedgerTransactions ledger) {
        this.ledger = ledger;
    }

    /** Records a job unless this attempt or a later one is known, and says which. */
    public boolean record(Job job, byte[] message) {
        return ledger.update("""
                        insert into ibmq.job as j (campaign, number, attempt, compilation, status, message)
                        values (?, ?, ?, ?, 'WAITING', ?)
                        on conflict (campaign, number) do update
                        set attempt = excluded.attempt, compilation = excluded.compilation, status = 'WAITING',
                            reason = null, unfit_for = null, message = excluded.message
                        where j.attempt < excluded.attempt""", job.campaign(), job.number(), job.attempt(), job.compilation(), message) == 1;
    }

    /** Has the next report repeat everything that is known of a job. */
    public void reportAgain(UUID campaign, int number) {
        ledger.update(CHANGE + ", reported = 0 where campaign = ? and number = ?", campaign, number);
    }

    public void markChanged(UUID campaign, List<Integer> numbers) {
        ledger.update(CHANGE + " where campaign = ? and number = any(?)", campaign, numbers.toArray(Integer[]::new));
    }

    /** Completes those of these jobs that want no further execution, whatever their status. */
    public void completeIfMeasured(UUID campaign, List<Integer> numbers) {
        ledger.update(CHANGE + """
                , status = 'COMPLETED', reason = null, unfit_for = null, message = null
                where campaign = ? and number = any(?) and status <> 'COMPLETED' and not exists (
                    select from ibmq.execution e
                    where (e.campaign, e.job) = (j.campaign, j.number) and counts is null and not skipped)""", campaign, numbers.toArray(Integer[]::new));
    }

    /** Ends every waiting job of a campaign. */
    public void endAll(UUID campaign, Status status, @Nullable String reason) {
        ledger.update(
                CHANGE + ", status = ?, reason = ? where campaign = ? and status = 'WAITING'",
                status,
                reason,
                campaign);
    }

    public void markUnfit(Job job, String reason, String calibration) {
        ledger.update(CHANGE + """
                , status = 'UNFIT', reason = ?, unfit_for = ?
                where campaign = ? and number = ? and attempt = ? and status = 'WAITING'""", reason, calibration, job.campaign(), job.number(), job.attempt());
    }

    /** Sets what a campaign waits for, and says whether that is news. Its first waiting job alone carries it. */
    public boolean setWaitReason(UUID campaign, @Nullable String reason) {
        return 0 < ledger.update(CHANGE + """
                , reason = wanted.reason from (
                    select number, case when number = min(number) over () then ?::text end as reason
                    from ibmq.job where campaign = ? and status = 'WAITING') wanted
                where j.campaign = ? and j.number = wanted.number and j.reason is distinct from wanted.reason""", reason, campaign, campaign);
    }

    public boolean any(UUID campaign, Status status) {
        return ledger.one(
                Boolean.class,
                "select exists (select from ibmq.job where campaign = ? and status = ?)",
                campaign,
                status);
    }

    /** The waiting jobs that have executions to send. Those of an earlier compilation are about to be replaced. */
    public List<Integer> sendable(UUID campaign) {
        return ledger.list(
                Integer.class, """
                select number from ibmq.job j where campaign = ? and status = 'WAITING'
                and compilation = (select max(compilation) from ibmq.job where campaign = ?)
                and exists (select from ibmq.execution e where (e.campaign, e.job) = (j.campaign, j.number) and
                """ + LedgerExecutionRepository.FREE + ") order by number", campaign, campaign);
    }

    /** Empty once the job has completed. */
    public Optional<Job> message(UUID campaign, int number) {
        return ledger.first(
                        byte[].class,
                        "select message from ibmq.job where campaign = ? and number = ? and message is not null",
                        campaign,
                        number)
                .map(message -> MessageCodec.read(message, Job.class));
    }

    public List<Unreported> unreported() {
        return ledger.list(Unreported.class, """
                select campaign, number, attempt, status, reason, unfit_for, changes, changed_at, reported
                from ibmq.job where changes > reported order by changed_at limit 64""");
    }

    /** Does nothing if a full report was asked for meanwhile. */
    public void markReported(Unreported job) {
        ledger.update(
                "update ibmq.job set reported = ? where campaign = ? and number = ? and reported = ?",
                job.changes(),
                job.campaign(),
                job.number(),
                job.reported());
    }

    public long countUnreported() {
        return ledger.one(Long.class, "select count(*) from ibmq.job where changes > reported");
    }
}

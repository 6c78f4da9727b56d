package org.phasewalk.worker.ibmq.ledger;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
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
@Transactional
public class LedgerJobRepository implements PanacheRepositoryBase<LedgerJobEntity, LedgerJobEntity.Key> {
    /** The start of every update that makes a report due. */
    private static final String CHANGE =
            "update LedgerJobEntity j set changes = changes + 1, changedAt = " + LedgerClock.STATEMENT_TIME;

    /**
     * A job whose latest change is not in Kafka yet.
     *
     * @param changes the number of its latest change
     * @param reported the number of the last change that Kafka has, or 0 if everything is to be reported
     */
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

    /** Records a job and returns true, unless this attempt or a later one is known. It needs the campaign's lock. */
    public boolean record(Job job, byte[] message) {
        if (count("campaign = ?1 and number = ?2", job.campaign(), job.number()) > 0) {
            return update("""
                    attempt = ?1, compilation = ?2, status = ?3, reason = null, unfitFor = null, message = ?4
                    where campaign = ?5 and number = ?6 and attempt < ?1""", job.attempt(), job.compilation(), Status.WAITING, message, job.campaign(), job.number())
                    == 1;
        }
        LedgerJobEntity entity = new LedgerJobEntity(job, message);
        persistAndFlush(entity);
        getEntityManager().detach(entity);
        return true;
    }

    /** Has the next report repeat everything that is known of a job. */
    public void reportAgain(UUID campaign, int number) {
        update(CHANGE + ", reported = 0 where campaign = ?1 and number = ?2", campaign, number);
    }

    /** Makes a report of these jobs due. */
    public void markChanged(UUID campaign, List<Integer> numbers) {
        update(CHANGE + " where campaign = ?1 and number in ?2", campaign, numbers);
    }

    /** Completes those of these jobs that want no further execution, whatever their status. */
    public void completeIfMeasured(UUID campaign, List<Integer> numbers) {
        update(CHANGE + """
                , status = ?1, reason = null, unfitFor = null, message = null
                where campaign = ?2 and number in ?3 and status <> ?1 and not exists (
                    select 1 from LedgerExecutionEntity e where e.campaign = j.campaign and e.job = j.number and
                """ + LedgerExecutionRepository.WANTED + ")", Status.COMPLETED, campaign, numbers);
    }

    /** Ends every waiting job of a campaign. */
    public void endAll(UUID campaign, Status status, @Nullable String reason) {
        update(
                CHANGE + ", status = ?1, reason = ?2 where campaign = ?3 and status = WAITING",
                status,
                reason,
                campaign);
    }

    public void markUnfit(Job job, String reason, String calibration) {
        update(CHANGE + """
                , status = ?1, reason = ?2, unfitFor = ?3
                where campaign = ?4 and number = ?5 and attempt = ?6 and status = WAITING""", Status.UNFIT, reason, calibration, job.campaign(), job.number(), job.attempt());
    }

    /**
     * Sets what a campaign waits for, and says whether that has changed. Only its first waiting job carries the reason.
     * It needs the campaign's lock.
     */
    public boolean setWaitReason(UUID campaign, @Nullable String reason) {
        Integer first = getEntityManager()
                .createQuery(
                        "select min(number) from LedgerJobEntity where campaign = ?1 and status = WAITING",
                        Integer.class)
                .setParameter(1, campaign)
                .getSingleResult();
        if (first == null) {
            return false;
        }
        int cleared = update(
                CHANGE
                        + ", reason = null where campaign = ?1 and number > ?2 and status = WAITING and reason is not null",
                campaign,
                first);
        int set = update(
                CHANGE + ", reason = ?1 where campaign = ?2 and number = ?3 and reason is distinct from ?1",
                reason,
                campaign,
                first);
        return cleared + set > 0;
    }

    public boolean any(UUID campaign, Status status) {
        return count("campaign = ?1 and status = ?2", campaign, status) > 0;
    }

    /** The waiting jobs that have executions to send. Those of an earlier compilation are about to be replaced. */
    public List<Integer> sendable(UUID campaign) {
        return getEntityManager()
                .createQuery("""
                select j.number from LedgerJobEntity j where j.campaign = ?1 and j.status = WAITING
                and j.compilation = (select max(k.compilation) from LedgerJobEntity k where k.campaign = ?1)
                and exists (select 1 from LedgerExecutionEntity e where e.campaign = j.campaign and e.job = j.number and
                """ + LedgerExecutionRepository.FREE + ") order by j.number", Integer.class)
                .setParameter(1, campaign)
                .getResultList();
    }

    /** The job as it came from Kafka, or empty once it has completed. */
    public Optional<Job> message(UUID campaign, int number) {
        Object message = getEntityManager()
                .createQuery("select message from LedgerJobEntity where campaign = ?1 and number = ?2", Object.class)
                .setParameter(1, campaign)
                .setParameter(2, number)
                .getSingleResultOrNull();
        return Optional.ofNullable((byte[]) message).map(bytes -> MessageCodec.read(bytes, Job.class));
    }

    public List<Unreported> unreported(int limit) {
        return getEntityManager()
                .createQuery("""
                select campaign, number, attempt, status, reason, unfitFor, changes, changedAt, reported
                from LedgerJobEntity where changes > reported order by changedAt""", Unreported.class)
                .setMaxResults(limit)
                .getResultList();
    }

    /** Notes that Kafka has a job's report, unless a full report was asked for meanwhile. */
    public void markReported(Unreported job) {
        update(
                "reported = ?1 where campaign = ?2 and number = ?3 and reported = ?4",
                job.changes(),
                job.campaign(),
                job.number(),
                job.reported());
    }

    public long countUnreported() {
        return count("changes > reported");
    }
}

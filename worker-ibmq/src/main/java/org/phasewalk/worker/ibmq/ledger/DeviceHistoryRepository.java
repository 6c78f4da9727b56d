package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.phasewalk.circuit.device.internal.ProviderJobLimits;

/** What the provider jobs in the ledger say about each device. */
@Singleton
@Transactional
public class DeviceHistoryRepository {
    private static final int CHARGES_TO_LEARN_FROM = 20;

    /** IBM's 2 to 3 s for a job, and the rounding, explain a charge that is up to this much above its estimate. */
    private static final double MAX_OVERHEAD_SECONDS = 4;

    /** The estimates count as right for this many shots, so that one small job cannot teach much. */
    private static final double PRIOR_SHOTS = 20_000;

    private record Charged(long shots, double estimate, double seconds) {
        double unexplained() {
            double beyond = seconds - estimate;
            return beyond - Math.max(ProviderJobLimits.OVERHEAD_SECONDS, Math.min(MAX_OVERHEAD_SECONDS, beyond));
        }
    }

    private final EntityManager entities;

    DeviceHistoryRepository(EntityManager entities) {
        this.entities = entities;
    }

    /** By how much the final charges of a device's latest jobs exceeded their estimates, for each shot. */
    public double extraSecondsPerShot(String device) {
        List<Charged> charges = entities.createQuery("""
    select totalShots, estimate, seconds from ProviderJobEntity
    where device = ?1 and ranWhole and totalShots > 0 and reserved = 0 and seconds > 0 order by createdAt desc""", Charged.class)
                .setParameter(1, device)
                .setMaxResults(CHARGES_TO_LEARN_FROM)
                .getResultList();
        return charges.stream().mapToDouble(Charged::unexplained).sum()
                / (PRIOR_SHOTS
                        + (double) charges.stream().mapToLong(Charged::shots).sum());
    }

    /** Notes that all of a job's shots ran, so that its charge can be learnt from. */
    public void markRanWhole(ProviderJob job) {
        mark("ranWhole", job);
    }

    /** Whether a job's shots are estimated to take less time than IBM charges for any job. */
    public boolean isMostlyOverhead(ProviderJob job) {
        return entities.createQuery("select estimate from ProviderJobEntity where id = ?1", Double.class)
                        .setParameter(1, job.id())
                        .getSingleResult()
                < ProviderJobLimits.OVERHEAD_SECONDS;
    }

    /** Notes that a job is cancelled for being stuck in its device's queue. */
    public void markLeftStuck(ProviderJob job) {
        mark("leftStuck", job);
    }

    private void mark(String flag, ProviderJob job) {
        entities.createQuery("update ProviderJobEntity set " + flag + " = true where id = ?1")
                .setParameter(1, job.id())
                .executeUpdate();
    }

    /** The devices whose queues a campaign has left for being stuck. */
    public Set<String> leftStuck(UUID campaign) {
        return Set.copyOf(entities.createQuery(
                        "select device from ProviderJobEntity where campaign = ?1 and leftStuck", String.class)
                .setParameter(1, campaign)
                .getResultList());
    }

    public long countPending(UUID campaign, String device) {
        return pending("count(*)", "", Long.class, campaign, device).get(0);
    }

    /** The batches that hold a campaign's unfinished jobs on a device, the latest first. */
    public List<String> pendingBatches(UUID campaign, String device) {
        return pending("batch", "and batch is not null order by createdAt desc", String.class, campaign, device);
    }

    private <T> List<T> pending(String column, String rest, Class<T> type, UUID campaign, String device) {
        return entities.createQuery(
                        "select " + column + " from ProviderJobEntity where campaign = ?1 and device = ?2 and"
                                + ProviderJobRepository.PENDING + rest,
                        type)
                .setParameter(1, campaign)
                .setParameter(2, device)
                .getResultList();
    }
}

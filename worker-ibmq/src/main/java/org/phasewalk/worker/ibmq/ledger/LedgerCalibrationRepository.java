package org.phasewalk.worker.ibmq.ledger;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.MessageCodec;

/** The snapshots that the worker has seen. One is due for Kafka until it has a time of publication. */
@Singleton
@Transactional
public class LedgerCalibrationRepository implements PanacheRepositoryBase<LedgerCalibrationEntity, String> {
    private static final Duration REPUBLISH_AFTER = Duration.ofHours(1);
    private static final Duration RETENTION = Duration.ofDays(30);

    /** A snapshot that is not in Kafka yet. */
    public record Unpublished(String id, String device) {}

    private final LedgerClock clock;

    LedgerCalibrationRepository(LedgerClock clock) {
        this.clock = clock;
    }

    /**
     * Records a snapshot, and says whether it is new. One that is still in force an hour later is published again, in
     * case Kafka lost it.
     */
    public boolean record(Calibration calibration, Snapshot snapshot) {
        int known = update(
                "seenAt = instant, publishedAt = case when publishedAt > ?1 then publishedAt end where id = ?2",
                clock.transactionTime().minus(REPUBLISH_AFTER),
                calibration.id());
        if (known > 0) {
            return false;
        }
        String device = calibration.device().name();
        CalibrationReport report = new CalibrationReport(device, snapshot.configuration(), snapshot.properties());
        // Another thread or worker may be recording the same snapshot.
        return getEntityManager()
                        .createQuery("""
                insert into LedgerCalibrationEntity (id, device, calibratedAt, message) values (?1, ?2, ?3, ?4)
                on conflict do nothing""")
                        .setParameter(1, calibration.id())
                        .setParameter(2, device)
                        .setParameter(3, calibration.calibratedAt())
                        .setParameter(4, MessageCodec.write(report))
                        .executeUpdate()
                == 1;
    }

    public CalibrationReport get(String id) {
        Object message = getEntityManager()
                .createQuery("select message from LedgerCalibrationEntity where id = ?1", Object.class)
                .setParameter(1, id)
                .getSingleResult();
        return MessageCodec.read((byte[]) message, CalibrationReport.class);
    }

    /** The size of a snapshot's message, which is not loaded. */
    public int bytes(String id) {
        // HQL's own octet_length takes only text.
        return getEntityManager()
                .createQuery(
                        "select function('pg_catalog.octet_length' as Integer, message) from LedgerCalibrationEntity where id = ?1",
                        Integer.class)
                .setParameter(1, id)
                .getSingleResult();
    }

    /** The id of the latest snapshot of a device that was calibrated before a time. */
    public Optional<String> before(String device, Instant time) {
        return Optional.ofNullable(getEntityManager()
                .createQuery("""
                select id from LedgerCalibrationEntity where device = ?1 and calibratedAt < ?2
                order by calibratedAt desc, seenAt desc limit 1""", String.class)
                .setParameter(1, device)
                .setParameter(2, time)
                .getSingleResultOrNull());
    }

    public List<Unpublished> unpublished(int limit) {
        return getEntityManager()
                .createQuery(
                        "select id, device from LedgerCalibrationEntity where publishedAt is null order by calibratedAt",
                        Unpublished.class)
                .setMaxResults(limit)
                .getResultList();
    }

    public void markPublished(String id) {
        update("publishedAt = instant where id = ?1", id);
    }

    /** Deletes the snapshots that are old and that no report can need. The orchestrator keeps the history. */
    public void prune() {
        delete("""
                delete from LedgerCalibrationEntity c where c.publishedAt is not null and c.seenAt < ?1
                and not exists (select 1 from LedgerExecutionEntity e where e.calibration = c.id)
                and not exists (select 1 from LedgerJobEntity j where j.unfitFor = c.id)
                and not exists (select 1 from ProviderJobEntity p where p.fitFor = c.id and p.state <> ENDED)""", clock.transactionTime().minus(RETENTION));
    }
}

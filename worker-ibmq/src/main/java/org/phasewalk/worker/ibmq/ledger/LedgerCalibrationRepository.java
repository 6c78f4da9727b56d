package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.MessageCodec;

/** The snapshots that the worker has seen. One is due for Kafka until it has a time of publication. */
@Singleton
public class LedgerCalibrationRepository {
    private final LedgerTransactions ledger;

    LedgerCalibrationRepository(LedgerTransactions ledger) {
        this.ledger = ledger;
    }

    /** Says whether it is new. One that is still in force an hour later is published again, in case Kafka lost it. */
    public boolean record(Calibration calibration, Snapshot snapshot) {
        int known = ledger.update("""
                update ibmq.calibration
                set seen_at = now(), published_at = case when published_at > now() - interval '1 hour' then published_at end
                where id = ?""", calibration.id());
        String device = calibration.device().name();
        return known == 0
                && ledger.update(
                                "insert into ibmq.calibration (id, device, calibrated_at, message) values (?, ?, ?, ?) on conflict do nothing",
                                calibration.id(),
                                device,
                                calibration.calibratedAt(),
                                MessageCodec.write(
                                        new CalibrationReport(device, snapshot.configuration(), snapshot.properties())))
                        == 1;
    }

    public CalibrationReport get(String id) {
        return MessageCodec.read(
                ledger.one(byte[].class, "select message from ibmq.calibration where id = ?", id),
                CalibrationReport.class);
    }

    public int bytes(String id) {
        return ledger.one(Integer.class, "select octet_length(message) from ibmq.calibration where id = ?", id);
    }

    /** The latest snapshot of a device that was calibrated before a time. */
    public Optional<String> before(String device, Instant time) {
        return ledger.first(
                String.class,
                "select id from ibmq.calibration where device = ? and calibrated_at < ? order by calibrated_at desc, seen_at desc limit 1",
                device,
                time);
    }

    public List<String> unpublished() {
        return ledger.list(
                String.class,
                "select id from ibmq.calibration where published_at is null order by calibrated_at limit 16");
    }

    public void markPublished(String id) {
        ledger.update("update ibmq.calibration set published_at = now() where id = ?", id);
    }

    /** The orchestrator keeps the history. A snapshot stays here while it is recent or a report may need it. */
    public void prune() {
        ledger.update("""
                delete from ibmq.calibration c where published_at is not null and seen_at < now() - interval '30 days'
                and not exists (select from ibmq.execution where calibration = c.id)
                and not exists (select from ibmq.job where unfit_for = c.id)
                and not exists (select from ibmq.provider_job where fit_for = c.id and state <> 'ENDED')""");
    }
}

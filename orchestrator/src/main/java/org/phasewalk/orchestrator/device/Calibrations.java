package org.phasewalk.orchestrator.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.schema.Noise;

/** Every snapshot of every device, stored whole and once. Snapshots never change, so caching them is safe. */
@Singleton
public class Calibrations {
    public static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    public static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private static final String NEWEST_FIRST = " order by calibrated_at desc, recorded_at desc, id desc limit 1";

    /** What became of a snapshot: {@code added} is false if it was stored already. */
    public record Recorded(String device, String calibration, Instant calibratedAt, boolean added) {}

    private final Sql sql;
    private final Cache<String, Calibration> read =
            Caffeine.newBuilder().maximumSize(16).build();
    private final Cache<String, Noise> figures =
            Caffeine.newBuilder().maximumSize(128).build();

    Calibrations(Sql sql) {
        this.sql = sql;
    }

    public Recorded record(Snapshot snapshot) {
        Calibration calibration = CalibrationReader.read(snapshot);
        int added = sql.update(
                """
                insert into calibration (id, device, calibrated_at, recorded_at, qubits, two_qubit_gate, synthetic,
                    configuration, properties, figures)
                values (?, ?, ?, clock_timestamp(), ?, ?, ?, ?::json, ?::json, ?::json)
                on conflict do nothing""",
                calibration.id(),
                calibration.device().name(),
                calibration.calibratedAt(),
                calibration.device().qubits(),
                calibration.device().twoQubitGate().label(),
                calibration.device().synthetic(),
                Json.text(snapshot.configuration()),
                Json.text(snapshot.properties()),
                Json.text(Figures.of(calibration.id(), calibration.noise())));
        return new Recorded(calibration.device().name(), calibration.id(), calibration.calibratedAt(), added == 1);
    }

    /** The id of a device's most recent calibration, whatever the order in which they were stored. */
    public Optional<String> latest(String device) {
        return sql.first("select id from calibration where device = ?" + NEWEST_FIRST, row -> row.text("id"), device);
    }

    /** The calibration of the same device that came before this one. */
    public Optional<String> before(String id) {
        return sql.first("""
                select id from calibration where device = (select device from calibration where id = ?)
                and (calibrated_at, recorded_at, id) < (select calibrated_at, recorded_at, id from calibration where id = ?)
                """ + NEWEST_FIRST, row -> row.text("id"), id, id);
    }

    public Calibration get(String id) {
        return read.get(id, unread -> CalibrationReader.read(snapshot(id)));
    }

    public Noise figures(String id) {
        return figures.get(
                id,
                unread -> sql.one(
                        "select figures from calibration where id = ?", row -> row.json("figures", Noise.class), id));
    }

    public Snapshot snapshot(String id) {
        return sql.one(
                "select configuration, properties from calibration where id = ?",
                row -> new Snapshot(row.json("configuration", JsonNode.class), row.json("properties", JsonNode.class)),
                id);
    }

    Optional<CalibrationEntry> find(String device, String id) {
        return sql.first(
                "select id, calibrated_at, recorded_at from calibration where device = ? and id = ?",
                CalibrationEntry::of,
                Parameters.text("name", device),
                Parameters.text("calibration", id));
    }

    /** A device's calibrations within a time range, oldest first. */
    public Page<CalibrationEntry> history(String device, Instant from, Instant to, Paging paging) {
        if (latest(Parameters.text("name", device)).isEmpty()) {
            throw Refusal.notFound("there is no device named '" + device + "'");
        }
        CalibrationEntry after = paging.after() == null
                ? new CalibrationEntry("", EARLIEST, EARLIEST)
                : find(device, paging.after()).orElseThrow(Paging::unknownCursor);
        List<CalibrationEntry> entries = sql.list(
                """
                select id, calibrated_at, recorded_at from calibration
                where device = ? and calibrated_at between ? and ? and (calibrated_at, recorded_at, id) > (?, ?, ?)
                order by calibrated_at, recorded_at, id limit ?""",
                CalibrationEntry::of,
                device,
                from,
                to,
                after.calibratedAt(),
                after.recordedAt(),
                after.id(),
                paging.rowsToFetch());
        return paging.page(entries, CalibrationEntry::id);
    }
}

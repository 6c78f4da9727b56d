package org.phasewalk.orchestrator.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.database.AdvisoryLocks;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.schema.Noise;
import org.phasewalk.schema.rest.CalibrationEntry;
import org.phasewalk.schema.rest.CalibrationReceipt;
import org.phasewalk.schema.rest.DeviceResponse;
import org.phasewalk.schema.rest.Page;

/** Every snapshot of every device, stored whole and once. Snapshots never change, so caching them is safe. */
@Singleton
public class CalibrationRepository implements PanacheRepositoryBase<CalibrationEntity, String> {
    public static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    public static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private static final String ENTRIES = "select id, calibratedAt, recordedAt from CalibrationEntity where ";
    private static final String NEWEST_FIRST = " order by calibratedAt desc, recordedAt desc, id desc";

    private record SnapshotJson(String configuration, String properties) {}

    private record Count(String device, long calibrations) {}

    private record Summary(int qubits, String twoQubitGate, boolean synthetic, Instant calibratedAt) {}

    private final AdvisoryLocks locks;
    private final Cache<String, Calibration> parsed =
            Caffeine.newBuilder().maximumSize(16).build();
    private final Cache<String, Noise> figures =
            Caffeine.newBuilder().maximumSize(128).build();

    CalibrationRepository(AdvisoryLocks locks) {
        this.locks = locks;
    }

    /** Stores a snapshot unless it is stored already. */
    public CalibrationReceipt record(Snapshot snapshot) {
        Calibration calibration = CalibrationReader.read(snapshot);
        boolean added = claimIfNew(calibration.id());
        if (added) {
            CalibrationEntity entity = new CalibrationEntity(calibration, snapshot);
            persistAndFlush(entity);
            getSession().detach(entity);
        }
        return new CalibrationReceipt(calibration.device().name(), calibration.id(), calibration.calibratedAt(), added);
    }

    /** Most snapshots arrive many times, so only one that seems new is locked against another transaction's insert. */
    private boolean claimIfNew(String id) {
        if (count("id", id) > 0) {
            return false;
        }
        locks.lockCalibration(id);
        return count("id", id) == 0;
    }

    /** The id of a device's most recent calibration, whatever the order in which they were stored. */
    public Optional<String> latest(String device) {
        return find("select id from CalibrationEntity where device = ?1" + NEWEST_FIRST, device)
                .project(String.class)
                .firstResultOptional();
    }

    /** The id of the device's calibration that came before this one. */
    public Optional<String> before(String device, CalibrationEntry entry) {
        return find(
                        ENTRIES + "device = ?1 and (calibratedAt, recordedAt, id) < (?2, ?3, ?4)" + NEWEST_FIRST,
                        device,
                        entry.calibratedAt(),
                        entry.recordedAt(),
                        entry.id())
                .project(CalibrationEntry.class)
                .firstResultOptional()
                .map(CalibrationEntry::id);
    }

    public Calibration get(String id) {
        return parsed.get(id, missing -> CalibrationReader.read(snapshot(id)));
    }

    public Noise figures(String id) {
        return figures.get(id, missing -> {
            String json = find("select figures from CalibrationEntity where id = ?1", id)
                    .project(String.class)
                    .singleResult();
            return StoredJson.read(json, Noise.class);
        });
    }

    public Snapshot snapshot(String id) {
        SnapshotJson json = find("select configuration, properties from CalibrationEntity where id = ?1", id)
                .project(SnapshotJson.class)
                .singleResult();
        return new Snapshot(
                StoredJson.read(json.configuration(), JsonNode.class),
                StoredJson.read(json.properties(), JsonNode.class));
    }

    Optional<CalibrationEntry> entry(String device, String id) {
        return find(
                        ENTRIES + "device = ?1 and id = ?2",
                        ParameterParser.text("name", device),
                        ParameterParser.text("calibration", id))
                .project(CalibrationEntry.class)
                .firstResultOptional();
    }

    /** A device's calibrations within a time range, oldest first. */
    public Page<CalibrationEntry> history(String device, Instant from, Instant to, Paging paging) {
        if (latest(ParameterParser.text("name", device)).isEmpty()) {
            throw ApiException.notFound("there is no device named '" + device + "'");
        }
        CalibrationEntry after = paging.after() == null
                ? new CalibrationEntry("", EARLIEST, EARLIEST)
                : entry(device, paging.after()).orElseThrow(Paging::unknownCursor);
        List<CalibrationEntry> entries = find(
                        ENTRIES + """
                        device = ?1 and calibratedAt between ?2 and ?3 and (calibratedAt, recordedAt, id) > (?4, ?5, ?6)
                        order by calibratedAt, recordedAt, id""", device, from, to, after.calibratedAt(), after.recordedAt(), after.id())
                .project(CalibrationEntry.class)
                .range(0, paging.rowsToFetch() - 1)
                .list();
        return paging.page(entries, CalibrationEntry::id);
    }

    /** Every device that has a calibration, by name, as its latest one describes it. */
    public List<DeviceResponse> devices() {
        return find("select device, count(*) from CalibrationEntity group by device order by device")
                .project(Count.class)
                .list()
                .stream()
                .map(this::describe)
                .toList();
    }

    private DeviceResponse describe(Count count) {
        Summary latest = find(
                        "select qubits, twoQubitGate, synthetic, calibratedAt from CalibrationEntity where device = ?1"
                                + NEWEST_FIRST,
                        count.device())
                .project(Summary.class)
                .firstResult();
        return new DeviceResponse(
                count.device(),
                latest.qubits(),
                latest.twoQubitGate(),
                latest.synthetic(),
                (int) count.calibrations(),
                latest.calibratedAt());
    }
}

package org.phasewalk.orchestrator.audit;

import org.phasewalk.schema.rest.AuditEntry;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.device.CalibrationEntry;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.device.Figures;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.Noise;

/** Builds an audit from the calibrations' figures and their recorded use. It never reads an execution. */
@Singleton
public class Audits {
    private static final int MOST_PER_PAGE = 200;

    private final Sql sql;
    private final Calibrations calibrations;

    Audits(Sql sql, Calibrations calibrations) {
        this.sql = sql;
        this.calibrations = calibrations;
    }

    /** The calibrations dated within a range, oldest first. */
    public Page<AuditEntry> of(String device, Instant from, Instant to, Paging paging) {
        Page<CalibrationEntry> history = calibrations.history(device, from, to, paging.atMost(MOST_PER_PAGE));
        Set<Integer> used = qubitsUsed(device, from, to);
        Readings previous = history.items().stream()
                .findFirst()
                .flatMap(first -> calibrations.before(first.id()))
                .map(id -> readings(id, used))
                .orElse(null);
        List<AuditEntry> entries = new ArrayList<>();
        for (CalibrationEntry calibration : history.items()) {
            Readings readings = readings(calibration.id(), used);
            entries.add(new AuditEntry(
                    calibration.id(),
                    calibration.calibratedAt(),
                    readings.qubits(),
                    readings.gates(),
                    previous == null ? List.of() : readings.changesSince(previous),
                    runs(calibration.id())));
            previous = readings;
        }
        return new Page<>(entries, history.next());
    }

    private Readings readings(String calibration, Set<Integer> used) {
        Noise figures = calibrations.figures(calibration);
        return Readings.of(used.isEmpty() ? figures : Figures.within(figures, used));
    }

    private Set<Integer> qubitsUsed(String device, Instant from, Instant to) {
        return Set.copyOf(sql.list("""
                select unnest(qubits) as qubit from (
                    select distinct u.qubits from calibration k join calibration_use u on u.calibration = k.id
                    where k.device = ? and k.calibrated_at between ? and ?) layouts""", row -> row.integer("qubit"), device, from, to));
    }

    private List<AuditEntry.Run> runs(String calibration) {
        return sql.list(
                """
                select u.*, c.name, c.backend from calibration_use u join campaign c on c.id = u.campaign
                where u.calibration = ? order by c.position, u.compilation""",
                row -> new AuditEntry.Run(
                        row.uuid("campaign"),
                        row.textOrNull("name"),
                        row.text("backend"),
                        row.array("qubits", Integer.class),
                        row.longInteger("shots"),
                        row.array("mitigation", String.class),
                        row.realOrNull("raw_error"),
                        row.realOrNull("mitigated_error"),
                        row.realOrNull("shot_noise")),
                calibration);
    }
}

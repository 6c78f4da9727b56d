package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Row;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.schema.Noise;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.planning.Purpose;

/** A campaign's stored executions as the estimator takes them. Call it within one snapshot of the database. */
@Singleton
class Evidence {
    private static final int CIRCUITS_PER_QUERY = 10_000;

    private record Subject(int circuit, Purpose purpose) {}

    private record Run(int circuit, @Nullable Conditions conditions) {}

    private record Setting(String calibration, int compilation) {}

    private final Sql sql;
    private final Calibrations calibrations;

    Evidence(Sql sql, Calibrations calibrations) {
        this.sql = sql;
        this.calibrations = calibrations;
    }

    /** In the order of the circuits. A large campaign is read afresh, a part at a time, on each walk. */
    Iterable<Measurement> of(Campaign campaign) {
        Map<Setting, Conditions> conditions = new HashMap<>();
        conditions(campaign.id())
                .forEach(known -> conditions.put(new Setting(known.calibration(), known.compilation()), known));
        int circuits = campaign.progress().circuits();
        if (circuits <= CIRCUITS_PER_QUERY) {
            return part(campaign.id(), 0, conditions);
        }
        return () -> IntStream.iterate(0, first -> first < circuits, first -> first + CIRCUITS_PER_QUERY)
                .boxed()
                .flatMap(first -> part(campaign.id(), first, conditions).stream())
                .iterator();
    }

    Usage usage(Campaign campaign) {
        return sql.one(
                """
                select count(ran.shots) as circuits, coalesce(sum(ran.shots * c.oracle_calls), 0) as calls
                from circuit c, lateral (
                    select sum(shots) as shots from execution e where (e.campaign, e.circuit) = (c.campaign, c.id)) ran
                where c.campaign = ?""",
                row -> new Usage(
                        row.integer("circuits"),
                        campaign.progress().executionsDone(),
                        campaign.progress().shotsDone(),
                        row.longInteger("calls")),
                campaign.id());
    }

    /** Every state of the device that the campaign ran under. */
    List<Conditions> conditions(UUID campaign) {
        return sql.list("""
                select u.calibration, u.compilation, k.calibrated_at, p.measured[1] as qubit from calibration_use u
                join calibration k on k.id = u.calibration
                join parametrised_circuit p on (p.campaign, p.compilation, p.position) = (u.campaign, u.compilation, 0)
                where u.campaign = ? order by k.calibrated_at, u.calibration, u.compilation""", this::conditions, campaign);
    }

    private Conditions conditions(Row row) {
        int qubit = row.integer("qubit");
        Noise.Qubit figures = calibrations.figures(row.text("calibration")).qubits().stream()
                .filter(candidate -> candidate.qubit() == qubit)
                .findFirst()
                .orElse(new Noise.Qubit(qubit, null, null, 0, 0));
        return new Conditions(
                row.text("calibration"),
                row.instant("calibrated_at"),
                row.integer("compilation"),
                figures.readsOneForZero(),
                figures.readsZeroForOne());
    }

    /** Two range scans, merged here: that is several times quicker than having PostgreSQL add up JSON. */
    private List<Measurement> part(UUID campaign, int first, Map<Setting, Conditions> conditions) {
        int end = first + CIRCUITS_PER_QUERY;
        List<Subject> subjects = sql.list(
                """
                select coalesce(replays, id) as circuit, purpose from circuit
                where campaign = ? and id >= ? and id < ? order by id""",
                row -> new Subject(row.integer("circuit"), row.json("purpose", Purpose.class)),
                campaign,
                first,
                end);
        Map<Run, Counts> merged = new LinkedHashMap<>();
        sql.each(
                """
                select circuit, calibration, compilation, counts from execution
                where campaign = ? and circuit >= ? and circuit < ? order by circuit, index""",
                row -> {
                    String calibration = row.textOrNull("calibration");
                    Conditions state = calibration == null
                            ? null
                            : conditions.get(new Setting(calibration, row.integer("compilation")));
                    merged.merge(new Run(row.integer("circuit"), state), row.counts("counts"), Counts::merge);
                },
                campaign,
                first,
                end);
        List<Measurement> measurements = new ArrayList<>();
        merged.forEach((run, counts) -> {
            Subject subject = subjects.get(run.circuit() - first);
            measurements.add(new Measurement(subject.circuit(), subject.purpose(), run.conditions(), counts));
        });
        return measurements;
    }
}

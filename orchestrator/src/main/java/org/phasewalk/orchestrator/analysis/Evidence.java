package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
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

    private static final String MERGED = """
            select coalesce(c.replays, c.id) as circuit, c.purpose, ran.calibration, ran.compilation, ran.counts
            from circuit c, lateral (
                select calibration, compilation, json_build_object('byOutcome', json_object_agg(key, total)) as counts
                from (
                    select calibration, compilation, key, sum(value::bigint) as total
                    from execution e, jsonb_each_text(e.counts) where (e.campaign, e.circuit) = (c.campaign, c.id)
                    group by calibration, compilation, key) outcomes
                group by calibration, compilation) ran
            where c.campaign = ? and c.id >= ? and c.id < ?
            order by c.id, ran.calibration, ran.compilation""";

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
                select count(*) as circuits, coalesce(sum(ran.shots * c.oracle_calls), 0) as calls from (
                    select circuit, sum(shots) as shots from execution where campaign = ? group by circuit) ran
                join circuit c on (c.campaign, c.id) = (?, ran.circuit)""",
                row -> new Usage(
                        row.integer("circuits"),
                        campaign.progress().executionsDone(),
                        campaign.progress().shotsDone(),
                        row.longInteger("calls")),
                campaign.id(),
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

    private List<Measurement> part(UUID campaign, int first, Map<Setting, Conditions> conditions) {
        return sql.list(
                MERGED,
                row -> {
                    String calibration = row.textOrNull("calibration");
                    return new Measurement(
                            row.integer("circuit"),
                            row.json("purpose", Purpose.class),
                            calibration == null
                                    ? null
                                    : conditions.get(new Setting(calibration, row.integer("compilation"))),
                            row.json("counts", Counts.class));
                },
                campaign,
                first,
                first + CIRCUITS_PER_QUERY);
    }
}

package org.phasewalk.orchestrator.execution;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.phasewalk.orchestrator.campaign.Extent;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.schema.JobReport;

/** Stores and lists executions. One is identified by campaign, circuit and index, so storing it again does nothing. */
@Singleton
public class Executions {
    private static final String STORE = """
            with added as (
                insert into execution
                    (campaign, circuit, index, shots, counts, compilation, calibration, provider_job, started_at)
                select ?, circuit, index, shots, counts::jsonb, compilation, calibration, job, started::timestamptz
                from unnest(?::int[], ?::int[], ?::int[], ?::text[], ?::int[], ?::text[], ?::text[], ?::text[])
                    as reported (circuit, index, shots, counts, compilation, calibration, job, started)
                on conflict do nothing
                returning campaign, shots, compilation, calibration),
            used as (
                insert into calibration_use (calibration, campaign, compilation, shots, qubits)
                select calibration, campaign, compilation, sum(shots), (
                    select array_agg(distinct qubit) from parametrised_circuit p, unnest(p.qubits) qubit
                    where (p.campaign, p.compilation) = (added.campaign, added.compilation))
                from added where calibration is not null group by calibration, campaign, compilation
                on conflict (calibration, campaign, compilation)
                do update set shots = calibration_use.shots + excluded.shots)
            select count(*) as executions, coalesce(sum(shots), 0) as shots from added""";

    private final Sql sql;

    Executions(Sql sql) {
        this.sql = sql;
    }

    /** Returns the executions and shots that were not stored before. */
    public Extent store(UUID campaign, List<JobReport.CircuitCounts> circuits) {
        List<JobReport.Execution> runs = circuits.stream()
                .flatMap(circuit -> circuit.executions().stream())
                .toList();
        return sql.one(
                STORE,
                row -> new Extent(0, 0, row.longInteger("executions"), row.longInteger("shots")),
                campaign,
                circuits.stream()
                        .flatMapToInt(circuit -> circuit.executions().stream().mapToInt(run -> circuit.circuit()))
                        .toArray(),
                runs.stream().mapToInt(JobReport.Execution::index).toArray(),
                runs.stream().mapToInt(JobReport.Execution::shots).toArray(),
                runs.stream().map(run -> Json.text(run.counts())).toArray(String[]::new),
                runs.stream().mapToInt(JobReport.Execution::compilation).toArray(),
                runs.stream().map(JobReport.Execution::calibration).toArray(String[]::new),
                runs.stream().map(JobReport.Execution::providerJob).toArray(String[]::new),
                runs.stream().map(run -> run.startedAt().toString()).toArray(String[]::new));
    }

    /** How many of the planned executions of these circuits are stored. Runs paid for beyond the plan do not count. */
    public int plannedAndStored(UUID campaign, int first, int last, int shotsPerExecution) {
        return sql.one("""
                select coalesce(sum((
                    select count(*) from execution e
                    where (e.campaign, e.circuit) = (c.campaign, c.id) and e.index::bigint * ? < c.shots)), 0) as stored
                from circuit c where c.campaign = ? and c.id between ? and ?""", row -> row.integer("stored"), shotsPerExecution, campaign, first, last);
    }

    /** The stored indices of each circuit that has any. */
    public Map<Integer, List<Integer>> indices(UUID campaign, int first, int last) {
        Map<Integer, List<Integer>> indices = new HashMap<>();
        sql.each(
                "select circuit, index from execution where campaign = ? and circuit between ? and ? order by 1, 2",
                row -> indices.computeIfAbsent(row.integer("circuit"), circuit -> new ArrayList<>())
                        .add(row.integer("index")),
                campaign,
                first,
                last);
        return indices;
    }

    public List<ExecutionView> after(UUID campaign, int circuit, int index, int limit) {
        return sql.list(
                """
                select * from execution
                where campaign = ? and (circuit, index) > (?, ?) order by circuit, index limit ?""",
                row -> new ExecutionView(
                        row.integer("circuit"),
                        row.integer("index"),
                        row.integer("shots"),
                        row.counts("counts").byOutcome(),
                        row.integer("compilation"),
                        row.textOrNull("calibration"),
                        row.textOrNull("provider_job"),
                        row.instant("started_at")),
                campaign,
                circuit,
                index,
                limit);
    }

    /** The calibrations that a campaign ran under or was compiled for. */
    public List<String> calibrations(UUID campaign) {
        return sql.list("""
                select calibration from calibration_use where campaign = ?
                union select calibration from parametrised_circuit where campaign = ? and calibration is not null
                order by 1""", row -> row.text("calibration"), campaign, campaign);
    }
}

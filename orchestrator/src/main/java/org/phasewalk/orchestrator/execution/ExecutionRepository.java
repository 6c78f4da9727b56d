package org.phasewalk.orchestrator.execution;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.jpa.HibernateHints;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.WorkAmount;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.rest.ExecutionResponse;

/** Stores and reads executions. One is identified by campaign, circuit and index, so storing it again does nothing. */
@Singleton
public class ExecutionRepository implements PanacheRepositoryBase<ExecutionEntity, ExecutionEntity.Key> {
    private static final int ROWS_PER_FETCH = 2000;

    private static final String IN_RANGE = """
             from ExecutionEntity where key.campaign = ?1 and key.circuit between ?2 and ?3
            order by key.circuit, key.index""";

    /** Also adds the new executions' shots to {@code calibration_use}, so that the audit never has to count them. */
    private static final String INSERT = """
            with added as (
                insert into execution
                    (campaign, circuit, index, shots, counts, compilation, calibration, provider_job, started_at, tiles)
                select :campaign, circuit, index, shots, counts::jsonb, compilation, calibration, job, started::timestamptz,
                    tiles::jsonb
                from unnest(:circuits, :indices, :shots, :counts, :compilations, :calibrations, :jobs, :started, :tiles)
                    as reported (circuit, index, shots, counts, compilation, calibration, job, started, tiles)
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
            select 0 as jobs, 0 as circuits, count(*) as executions, coalesce(sum(shots), 0) as shots from added""";

    private static final String COUNT_PLANNED = """
            select coalesce(sum((
                select count(*) from execution e
                where (e.campaign, e.circuit) = (c.campaign, c.id) and e.index::bigint * :split < c.shots)), 0)::int
            from circuit c where c.campaign = :campaign and c.id between :first and :last""";

    private static final String RUN_RANGES = """
            select j.first_circuit, j.last_circuit, ran.calibration, ran.compilation from job j, lateral (
                select distinct calibration, compilation from execution e
                where e.campaign = j.campaign and e.circuit between j.first_circuit and j.last_circuit) ran
            where j.campaign = :campaign order by j.number, ran.calibration, ran.compilation""";

    /** What an analysis needs to know of an execution. The counts, and those of its tiles if it has several, are JSON. */
    public record RawCounts(
            int circuit,
            @Nullable String calibration,
            int compilation,
            String counts,
            @Nullable String tiles) {
        public List<Counts> byTile() {
            return tiles == null ? List.of(StoredJson.counts(counts)) : StoredJson.countsOfTiles(tiles);
        }
    }

    private record Position(int circuit, int index) {}

    private record Listed(
            ExecutionEntity.Key key,
            int shots,
            String counts,
            int compilation,
            @Nullable String calibration,
            @Nullable String providerJob,
            Instant startedAt,
            @Nullable String tiles) {
        ExecutionResponse toResponse(Map<Integer, Compilation> compilations) {
            List<Counts> byTile = tiles == null ? List.of() : StoredJson.countsOfTiles(tiles);
            List<ExecutionResponse.TileCounts> placed = IntStream.range(0, byTile.size())
                    .mapToObj(tile -> new ExecutionResponse.TileCounts(
                            tile,
                            Objects.requireNonNull(compilations.get(compilation))
                                    .tiles()
                                    .get(tile),
                            byTile.get(tile).byOutcome()))
                    .toList();
            return new ExecutionResponse(
                    key.circuit(),
                    key.index(),
                    shots,
                    StoredJson.counts(counts).byOutcome(),
                    compilation,
                    calibration,
                    providerJob,
                    startedAt,
                    placed);
        }
    }

    private final CompiledCircuitRepository compilations;

    ExecutionRepository(CompiledCircuitRepository compilations) {
        this.compilations = compilations;
    }

    /** Returns the executions and shots that were not stored before. */
    public WorkAmount store(UUID campaign, List<JobReport.CircuitCounts> circuits) {
        List<JobReport.Execution> runs = circuits.stream()
                .flatMap(circuit -> circuit.executions().stream())
                .toList();
        Integer[] circuitOfEachRun = circuits.stream()
                .flatMap(circuit -> circuit.executions().stream().map(run -> circuit.circuit()))
                .toArray(Integer[]::new);
        return getSession()
                .createNativeQuery(INSERT, WorkAmount.class)
                .setParameter("campaign", campaign)
                .setParameter("circuits", circuitOfEachRun)
                .setParameter(
                        "indices", runs.stream().map(JobReport.Execution::index).toArray(Integer[]::new))
                .setParameter(
                        "shots", runs.stream().map(JobReport.Execution::shots).toArray(Integer[]::new))
                .setParameter(
                        "counts",
                        runs.stream().map(run -> StoredJson.text(run.counts())).toArray(String[]::new))
                .setParameter(
                        "compilations",
                        runs.stream().map(JobReport.Execution::compilation).toArray(Integer[]::new))
                .setParameter(
                        "calibrations",
                        runs.stream().map(JobReport.Execution::calibration).toArray(String[]::new))
                .setParameter(
                        "jobs",
                        runs.stream().map(JobReport.Execution::providerJob).toArray(String[]::new))
                .setParameter(
                        "started",
                        runs.stream().map(run -> run.startedAt().toString()).toArray(String[]::new))
                .setParameter(
                        "tiles",
                        runs.stream()
                                .map(run -> run.tiles() == null ? null : StoredJson.text(run.tiles()))
                                .toArray(String[]::new))
                .getSingleResult();
    }

    /** How many of the planned executions of these circuits are stored. Runs paid for beyond the plan do not count. */
    public int countPlanned(CampaignEntity campaign, int first, int last) {
        return getSession()
                .createNativeQuery(COUNT_PLANNED, Integer.class)
                .setParameter("split", campaign.shotsPerExecution())
                .setParameter("campaign", campaign.id())
                .setParameter("first", first)
                .setParameter("last", last)
                .getSingleResult();
    }

    /** Each job's circuits, once for every calibration and compilation that some of them ran under. */
    public List<CircuitRepository.RunRange> runRanges(UUID campaign) {
        return getSession()
                .createNativeQuery(RUN_RANGES, CircuitRepository.RunRange.class)
                .setParameter("campaign", campaign)
                .list();
    }

    /** The stored indices of each circuit that has any. */
    public Map<Integer, List<Integer>> indices(UUID campaign, int first, int last) {
        try (Stream<Position> rows = inRange("select key.circuit, key.index", Position.class, campaign, first, last)) {
            return rows.collect(
                    Collectors.groupingBy(Position::circuit, Collectors.mapping(Position::index, Collectors.toList())));
        }
    }

    /** Streams the executions of a range of circuits, so that memory does not grow with their number. */
    public void forEach(UUID campaign, int first, int last, Consumer<RawCounts> consumer) {
        try (Stream<RawCounts> rows = inRange(
                "select key.circuit, calibration, compilation, counts, tiles",
                RawCounts.class,
                campaign,
                first,
                last)) {
            rows.forEach(consumer);
        }
    }

    private <T> Stream<T> inRange(String select, Class<T> row, UUID campaign, int first, int last) {
        return find(select + IN_RANGE, campaign, first, last)
                .project(row)
                .withHint(HibernateHints.HINT_FETCH_SIZE, ROWS_PER_FETCH)
                .stream();
    }

    /** The executions after this one, in the order of circuit and index. */
    public List<ExecutionResponse> after(UUID campaign, int circuit, int index, int limit) {
        Map<Integer, Compilation> compiled = compilations.onDevices(campaign);
        return find("""
                        select key, shots, counts, compilation, calibration, providerJob, startedAt, tiles from ExecutionEntity
                        where key.campaign = ?1 and (key.circuit, key.index) > (?2, ?3)
                        order by key.circuit, key.index""", campaign, circuit, index).project(Listed.class).range(0, limit - 1).list().stream()
                .map(row -> row.toResponse(compiled))
                .toList();
    }
}

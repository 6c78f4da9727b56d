package org.phasewalk.worker.ibmq.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.jpa.HibernateHints;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.Job;

/** Executions. Each is free, held by one provider job, measured, or skipped; only a free one can be sent. */
@Singleton
@Transactional
public class LedgerExecutionRepository
        implements PanacheRepositoryBase<LedgerExecutionEntity, LedgerExecutionEntity.Key> {
    /** HQL that holds for an execution {@code e} that has yet to be measured. */
    static final String WANTED = " e.counts is null and e.skipped = false ";
    /** HQL that holds for an execution {@code e} that may be sent. */
    static final String FREE = WANTED + "and e.heldBy is null ";

    /** The rows that the driver holds at once while a long list is read. */
    private static final int FETCH_SIZE = 2000;

    /** An execution's key within its campaign. */
    public record Position(int circuit, int index) {
        public static Position of(ExecutionSlot slot) {
            return new Position(slot.circuit(), slot.index());
        }
    }

    /** A provider job, and the calibration that it ran under. */
    public record Run(UUID campaign, String providerJob, String calibration) {}

    private record OnDevice(String device, long executions) {}

    /** What a provider job measured on each tile in one of its slots, and when. */
    public record Result(ExecutionSlot slot, List<Counts> tiles, Instant startedAt) {
        public long shots() {
            return tiles.get(0).shots();
        }
    }

    public record Measured(
            int circuit,
            int index,
            int shots,
            String counts,
            int compilation,
            String calibration,
            String providerJob,
            Instant startedAt,
            @Nullable String tiles) {
        /** Null where there is one tile. */
        public @Nullable List<Map<String, Long>> byTile() {
            return tiles == null ? null : LedgerJson.read(tiles, new TypeReference<>() {});
        }

        public Map<String, Long> byOutcome() {
            return LedgerJson.read(counts, new TypeReference<>() {});
        }
    }

    /** Adds what a new attempt asks for. Executions that are measured or held stay so. */
    public void addRequested(Job job) {
        List<Job.Binding> bindings = job.bindings();
        getEntityManager()
                .createNativeQuery("""
                insert into ibmq.execution (campaign, circuit, index, job, shots)
                select ?1, circuit, generate_series(0, executions - 1), ?2, ?3
                from unnest(?4, ?5) as wanted (circuit, executions) on conflict do nothing""")
                .setParameter(1, job.campaign())
                .setParameter(2, job.number())
                .setParameter(3, job.shotsPerExecution())
                .setParameter(4, integers(bindings, Job.Binding::circuit))
                .setParameter(5, integers(bindings, binding -> (int) (binding.shots() / job.shotsPerExecution())))
                .executeUpdate();
        update(
                "failures = 0 where campaign = ?1 and job = ?2 and failures > 0 and counts is null",
                job.campaign(),
                job.number());
        List<Position> skipped = bindings.stream()
                .flatMap(binding -> binding.skip().stream().map(index -> new Position(binding.circuit(), index)))
                .distinct()
                .toList();
        if (!skipped.isEmpty()) {
            getEntityManager()
                    .createNativeQuery("""
                    insert into ibmq.execution as e (campaign, circuit, index, job, shots, skipped)
                    select ?1, circuit, index, ?2, ?3, true from unnest(?4, ?5) as skip (circuit, index)
                    on conflict (campaign, circuit, index) do update set skipped = true, held_by = null
                    where e.counts is null""")
                    .setParameter(1, job.campaign())
                    .setParameter(2, job.number())
                    .setParameter(3, job.shotsPerExecution())
                    .setParameter(4, integers(skipped, Position::circuit))
                    .setParameter(5, integers(skipped, Position::index))
                    .executeUpdate();
        }
    }

    /** The indices of a job's free executions, in order, by circuit. */
    public Map<Integer, List<Integer>> free(UUID campaign, int job) {
        return getEntityManager()
                .createQuery(
                        "select e.circuit, e.executionIndex from LedgerExecutionEntity e where e.campaign = ?1 and e.job = ?2 and"
                                + FREE + "order by e.executionIndex",
                        Position.class)
                .setParameter(1, campaign)
                .setParameter(2, job)
                .setHint(HibernateHints.HINT_FETCH_SIZE, FETCH_SIZE)
                .getResultList()
                .stream()
                .collect(groupingBy(Position::circuit, mapping(Position::index, toList())));
    }

    public boolean areFree(UUID campaign, List<ExecutionSlot> slots) {
        Number free = (Number) getEntityManager()
                .createNativeQuery("""
                select count(*) from ibmq.execution join unnest(?1, ?2) as slot (circuit, index) using (circuit, index)
                where campaign = ?3 and counts is null and not skipped and held_by is null""")
                .setParameter(1, integers(slots, ExecutionSlot::circuit))
                .setParameter(2, integers(slots, ExecutionSlot::index))
                .setParameter(3, campaign)
                .getSingleResult();
        return free.intValue() == slots.stream().filter(slot -> !slot.repeats()).count();
    }

    /** Gives a provider job those of these executions that are still wanted, from whichever other holds them. */
    public void hold(UUID campaign, UUID providerJob, List<ExecutionSlot> slots) {
        getEntityManager()
                .createNativeQuery("""
                update ibmq.execution e set held_by = ?1 from unnest(?2, ?3) as slot (circuit, index)
                where (e.campaign, e.circuit, e.index) = (?4, slot.circuit, slot.index) and counts is null and not skipped""")
                .setParameter(1, providerJob)
                .setParameter(2, integers(slots, ExecutionSlot::circuit))
                .setParameter(3, integers(slots, ExecutionSlot::index))
                .setParameter(4, campaign)
                .executeUpdate();
    }

    public int countHeld(UUID providerJob) {
        return (int) count("heldBy = ?1", providerJob);
    }

    public void release(UUID providerJob) {
        update("heldBy = null where heldBy = ?1", providerJob);
    }

    /** Counts a failure against what a provider job holds, and gives the most that any of those has had. */
    public int countFailure(UUID providerJob) {
        update("failures = failures + 1 where heldBy = ?1", providerJob);
        return getEntityManager()
                .createQuery(
                        "select coalesce(max(failures), 0) from LedgerExecutionEntity where heldBy = ?1", Integer.class)
                .setParameter(1, providerJob)
                .getSingleResult();
    }

    /** Stores results as the executions that they were sent for, where those are still wanted, and gives those. */
    public Set<Position> fill(Run run, List<Result> results) {
        List<?> filled = getEntityManager()
                .createNativeQuery("""
                with filled as (
                    update ibmq.execution e set held_by = null, shots = result.shots, counts = result.counts,
                        compilation = result.compilation, calibration = ?1, provider_job = ?2, started_at = result.started::timestamptz,
                            tiles = result.tiles,
                        change = (select changes from ibmq.job j where (j.campaign, j.number) = (e.campaign, e.job))
                    from unnest(?3, ?4, ?5, ?6, ?7, ?8, ?10) as result (started, circuit, index, compilation, shots, counts, tiles)
                    where (e.campaign, e.circuit, e.index) = (?9, result.circuit, result.index)
                        and e.counts is null and not e.skipped
                    returning e.circuit, e.index)
                select circuit, index from filled""", Position.class)
                .setParameter(1, run.calibration())
                .setParameter(2, run.providerJob())
                .setParameter(
                        3,
                        results.stream()
                                .map(result -> result.startedAt().toString())
                                .toArray(String[]::new))
                .setParameter(4, integers(results, result -> result.slot().circuit()))
                .setParameter(5, integers(results, result -> result.slot().index()))
                .setParameter(6, integers(results, result -> result.slot().compilation()))
                .setParameter(7, integers(results, result -> Math.toIntExact(result.shots())))
                .setParameter(
                        8,
                        results.stream()
                                .map(result ->
                                        LedgerJson.write(result.tiles().get(0).byOutcome()))
                                .toArray(String[]::new))
                .setParameter(9, run.campaign())
                .setParameter(
                        10,
                        results.stream()
                                .map(result -> result.tiles().size() == 1
                                        ? null
                                        : LedgerJson.write(result.tiles().stream()
                                                .map(Counts::byOutcome)
                                                .toList()))
                                .toArray(String[]::new))
                .getResultList();
        return filled.stream().map(Position.class::cast).collect(Collectors.toSet());
    }

    /** Stores shots that were paid for beyond the plan, under the circuit's next index. */
    public void addExtra(Run run, Result result) {
        ExecutionSlot slot = result.slot();
        int index = getEntityManager()
                .createQuery(
                        "select max(executionIndex) + 1 from LedgerExecutionEntity where campaign = ?1 and circuit = ?2",
                        Integer.class)
                .setParameter(1, run.campaign())
                .setParameter(2, slot.circuit())
                .getSingleResult();
        LedgerExecutionEntity entity = new LedgerExecutionEntity(run.campaign(), slot.job(), slot.circuit(), index);
        persistAndFlush(entity);
        getEntityManager().detach(entity);
        ExecutionSlot extra = new ExecutionSlot(slot.job(), slot.circuit(), index, slot.compilation(), slot.bits());
        fill(run, List.of(new Result(extra, result.tiles(), result.startedAt())));
    }

    /** How many of a job's executions each device has run or is to run. */
    public Map<String, Long> countByDevice(UUID campaign, int job) {
        return getEntityManager()
                .createQuery("""
    select coalesce(p.device, k.device), count(*) from LedgerExecutionEntity e
    left join ProviderJobEntity p on p.id = e.heldBy left join LedgerCalibrationEntity k on k.id = e.calibration
    where e.campaign = ?1 and e.job = ?2 and coalesce(p.device, k.device) is not null group by 1""", OnDevice.class)
                .setParameter(1, campaign)
                .setParameter(2, job)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(OnDevice::device, OnDevice::executions));
    }

    /** A job's circuits that have run under a calibration, or wait for its device in a provider job. */
    public Set<Integer> circuitsUnder(UUID campaign, int job, Calibration calibration) {
        return Set.copyOf(getEntityManager()
                .createQuery("""
    select distinct e.circuit from LedgerExecutionEntity e left join ProviderJobEntity p on p.id = e.heldBy
    where e.campaign = ?1 and e.job = ?2 and (e.calibration = ?3 or p.device = ?4)""", Integer.class)
                .setParameter(1, campaign)
                .setParameter(2, job)
                .setParameter(3, calibration.id())
                .setParameter(4, calibration.device().name())
                .getResultList());
    }

    /** The shots that a campaign has run or has on their way. */
    public long committedShots(UUID campaign) {
        return getEntityManager()
                .createQuery(
                        "select coalesce(sum(e.shots), 0L) from LedgerExecutionEntity e where e.campaign = ?1 and not ("
                                + FREE + ")",
                        Long.class)
                .setParameter(1, campaign)
                .getSingleResult();
    }

    /** A job's executions that were measured after one of its changes, in the order in which they ran. */
    public List<Position> measuredAfter(UUID campaign, int job, int change) {
        return getEntityManager()
                .createQuery("""
                select circuit, executionIndex from LedgerExecutionEntity where campaign = ?1 and job = ?2 and change > ?3
                order by startedAt, circuit, executionIndex""", Position.class)
                .setParameter(1, campaign)
                .setParameter(2, job)
                .setParameter(3, change)
                .setHint(HibernateHints.HINT_FETCH_SIZE, FETCH_SIZE)
                .getResultList();
    }

    /** Loads measured executions with their counts, in the order in which they ran. They never change. */
    public List<Measured> measured(UUID campaign, List<Position> positions) {
        List<?> rows = getEntityManager()
                .createNativeQuery("""
                select circuit, index, shots, counts, compilation, calibration, provider_job, started_at, tiles
                from ibmq.execution join unnest(?1, ?2) as wanted (circuit, index) using (circuit, index)
                where campaign = ?3 order by started_at, circuit, index""", Measured.class)
                .setParameter(1, integers(positions, Position::circuit))
                .setParameter(2, integers(positions, Position::index))
                .setParameter(3, campaign)
                .getResultList();
        return rows.stream().map(Measured.class::cast).toList();
    }

    /** The executions that waiting jobs still want. */
    public long countBacklog() {
        return getEntityManager().createQuery("""
                select count(*) from LedgerExecutionEntity e
                join LedgerJobEntity j on j.campaign = e.campaign and j.number = e.job where j.status = WAITING and
                """ + WANTED, Long.class).getSingleResult();
    }

    /** One column of some rows, as an array parameter for {@code unnest}. */
    private static <T> Integer[] integers(List<T> rows, Function<T, Integer> column) {
        return rows.stream().map(column).toArray(Integer[]::new);
    }
}

package org.phasewalk.worker.ibmq.ledger;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.Job;

/** Executions. Each is free, held by one provider job, measured, or skipped; only a free one can be sent. */
@Singleton
public class LedgerExecutionRepository {
    static final String WANTED = " counts is null and not skipped ";
    static final String FREE = WANTED + "and held_by is null ";

    /** The indices of a circuit's free executions. */
    public record Free(int circuit, List<Integer> indices) {}

    /** Where and when a provider job ran. */
    public record Run(UUID campaign, String providerJob, String calibration, Instant startedAt) {}

    public record Measured(
            int circuit,
            int index,
            int shots,
            String counts,
            int compilation,
            String calibration,
            String providerJob,
            Instant startedAt) {
        public Map<String, Long> byOutcome() {
            return LedgerJson.read(counts, new TypeReference<>() {});
        }
    }

    private final LedgerTransactions ledger;

    LedgerExecutionRepository(LedgerTransactions ledger) {
        this.ledger = ledger;
    }

    /** Adds what a new attempt asks for. Executions that are measured or held stay so. */
    public void addRequested(Job job) {
        List<Job.Binding> bindings = job.bindings();
        ledger.update(
                """
                insert into ibmq.execution (campaign, circuit, index, job, shots)
                select ?, circuit, generate_series(0, executions - 1), ?, ?
                from unnest(?::int[], ?::int[]) as wanted (circuit, executions) on conflict do nothing""",
                job.campaign(),
                job.number(),
                job.shotsPerExecution(),
                bindings.stream().map(Job.Binding::circuit).toArray(Integer[]::new),
                bindings.stream()
                        .map(binding -> (int) (binding.shots() / job.shotsPerExecution()))
                        .toArray(Integer[]::new));
        ledger.update(
                "update ibmq.execution set failures = 0 where campaign = ? and job = ? and failures > 0 and counts is null",
                job.campaign(),
                job.number());
        ledger.update(
                """
                insert into ibmq.execution as e (campaign, circuit, index, job, shots, skipped)
                select distinct ?::uuid, circuit, index, ?, ?, true from unnest(?::int[], ?::int[]) as skip (circuit, index)
                on conflict (campaign, circuit, index) do update set skipped = true, held_by = null where e.counts is null""",
                job.campaign(),
                job.number(),
                job.shotsPerExecution(),
                bindings.stream()
                        .flatMap(binding -> binding.skip().stream().map(index -> binding.circuit()))
                        .toArray(Integer[]::new),
                bindings.stream().flatMap(binding -> binding.skip().stream()).toArray(Integer[]::new));
    }

    public List<Free> free(UUID campaign, int job) {
        return ledger.list(
                Free.class,
                "select circuit, array_agg(index order by index) as indices from ibmq.execution where campaign = ? and job = ? and"
                        + FREE + "group by circuit order by circuit",
                campaign,
                job);
    }

    public boolean areFree(UUID campaign, List<ExecutionSlot> slots) {
        return slots.size()
                == ledger.one(
                        Integer.class,
                        "select count(*) from ibmq.execution join unnest(?::int[], ?::int[]) as slot (circuit, index)"
                                + " using (circuit, index) where campaign = ? and" + FREE,
                        circuits(slots),
                        indices(slots),
                        campaign);
    }

    /** Gives a provider job those of these executions that are still wanted, from whichever other holds them. */
    public void hold(UUID campaign, UUID providerJob, List<ExecutionSlot> slots) {
        ledger.update(
                "update ibmq.execution e set held_by = ? from unnest(?::int[], ?::int[]) as slot (circuit, index)"
                        + " where (e.campaign, e.circuit, e.index) = (?, slot.circuit, slot.index) and" + WANTED,
                providerJob,
                circuits(slots),
                indices(slots),
                campaign);
    }

    public int countHeld(UUID providerJob) {
        return ledger.one(Integer.class, "select count(*) from ibmq.execution where held_by = ?", providerJob);
    }

    public void release(UUID providerJob) {
        ledger.update("update ibmq.execution set held_by = null where held_by = ?", providerJob);
    }

    /** Counts a failure against what a provider job holds, and gives the most that any of those has had. */
    public int countFailure(UUID providerJob) {
        return ledger.one(Integer.class, """
                with blamed as (update ibmq.execution set failures = failures + 1 where held_by = ? returning failures)
                select coalesce(max(failures), 0) from blamed""", providerJob);
    }

    /** Stores counts as the execution they were sent for, unless that is no longer wanted, and says which. */
    public boolean fill(Run run, ExecutionSlot slot, Counts counts) {
        return ledger.update(
                        """
                        update ibmq.execution e set held_by = null, shots = ?, counts = ?, compilation = ?, calibration = ?,
                            provider_job = ?, started_at = ?,
                            change = (select changes from ibmq.job j where (j.campaign, j.number) = (e.campaign, e.job))
                        where (campaign, circuit, index) = (?, ?, ?) and""" + WANTED,
                        counts.shots(),
                        LedgerJson.write(counts.byOutcome()),
                        slot.compilation(),
                        run.calibration(),
                        run.providerJob(),
                        run.startedAt(),
                        run.campaign(),
                        slot.circuit(),
                        slot.index())
                == 1;
    }

    /** Stores shots that were paid for beyond the plan, under the circuit's next index. */
    public void addExtra(Run run, ExecutionSlot slot, Counts counts) {
        int index = ledger.one(Integer.class, """
                insert into ibmq.execution (campaign, circuit, index, job, shots)
                select campaign, circuit, max(index) + 1, ?, 0 from ibmq.execution
                where campaign = ? and circuit = ? group by campaign, circuit returning index""", slot.job(), run.campaign(), slot.circuit());
        fill(run, new ExecutionSlot(slot.job(), slot.circuit(), index, slot.compilation(), slot.bits()), counts);
    }

    /** The shots that a campaign has run or has on their way. */
    public long committedShots(UUID campaign) {
        return ledger.one(
                Long.class,
                "select coalesce(sum(shots), 0) from ibmq.execution where campaign = ? and not (" + FREE + ")",
                campaign);
    }

    /** A job's executions that were measured after one of its changes, in the order in which they ran. */
    public void eachMeasured(UUID campaign, int job, int afterChange, Consumer<Measured> consumer) {
        ledger.each(
                Measured.class,
                consumer,
                "select * from ibmq.execution where campaign = ? and job = ? and change > ? order by started_at, circuit, index",
                campaign,
                job,
                afterChange);
    }

    /** The executions that waiting jobs still want. */
    public long countBacklog() {
        return ledger.one(
                Long.class,
                "select count(*) from ibmq.execution e join ibmq.job j on (j.campaign, j.number) = (e.campaign, e.job)"
                        + " where j.status = 'WAITING' and" + WANTED);
    }

    private static Integer[] circuits(List<ExecutionSlot> slots) {
        return slots.stream().map(ExecutionSlot::circuit).toArray(Integer[]::new);
    }

    private static Integer[] indices(List<ExecutionSlot> slots) {
        return slots.stream().map(ExecutionSlot::index).toArray(Integer[]::new);
    }
}

package org.phasewalk.worker.sim;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.qasm.InvalidQasmException;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.CircuitCounts;
import org.phasewalk.schema.JobReport.Execution;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Noise;
import org.phasewalk.schema.Topics;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.PreparedCircuit;

/** Runs a job's circuits: splits each one's shots into executions, samples them, and merges their counts. */
@Singleton
class JobRunner {
    /** An execution takes more than 80 bytes of a report, so no report could hold more. */
    private static final long MAX_EXECUTIONS = Topics.MAX_MESSAGE_BYTES / 80;

    /** A report of this many executions takes about 20 MB to write. Larger ones are made one at a time. */
    private static final int LARGE_REPORT = 16_384;

    /** Under the realistic model, this much OpenQASM takes about 20 MB once prepared. Jobs with more run one at a time. */
    private static final int LARGE_REALISTIC_QASM = 1 << 20;

    private final PreparedCircuitCache circuits;
    private final Counter shots;
    private final Counter executions;
    /** States above this many bytes are simulated one at a time. Smaller ones are too small to fill the heap together. */
    private final long largeState = Capacity.memory() / 64;

    private final Lock largeWork = new ReentrantLock(true);

    JobRunner(PreparedCircuitCache circuits, MeterRegistry metrics) {
        this.circuits = circuits;
        shots = metrics.counter("phasewalk.shots.simulated");
        executions = metrics.counter("phasewalk.executions.simulated");
    }

    EncodedReport runAndEncode(Job job) {
        return exclusiveIf(
                executionsAsked(job) * (job.tiles() == null ? 1 : job.tiles().size()) > LARGE_REPORT
                        || hasLargeRealisticCircuits(job),
                () -> EncodedReport.of(run(job)));
    }

    /** A completed report, or a failed one for a job that no retry would get through. */
    JobReport run(Job job) {
        try {
            requireReportable(job);
            Map<Integer, List<PreparedCircuit>> prepared = new HashMap<>();
            List<CircuitCounts> counts = new ArrayList<>();
            for (Job.Binding binding : job.bindings()) {
                Set<Integer> skip = Set.copyOf(binding.skip());
                ShotSplit split = new ShotSplit(binding.shots(), job.shotsPerExecution());
                int[] indices = IntStream.range(0, split.executions())
                        .filter(index -> !skip.contains(index))
                        .toArray();
                if (indices.length > 0) {
                    List<PreparedCircuit> tiles = prepared.computeIfAbsent(binding.qasm(), qasm -> prepare(job, qasm));
                    counts.add(exclusiveIf(
                            tiles.stream().anyMatch(tile -> tile.workingBytes() > largeState),
                            () -> execute(tiles, job, binding, split, indices)));
                }
            }
            return report(job, Status.COMPLETED, null, counts);
        } catch (InvalidQasmException | IllegalArgumentException e) {
            return failed(job, "The simulator cannot run job " + job.number() + ": " + e.getMessage());
        } catch (RuntimeException e) {
            Log.errorf(e, "Job %d met an unexpected error", job.number());
            return failed(job, "The simulator met an unexpected error in job " + job.number() + ": " + e);
        }
    }

    static JobReport failed(Job job, String reason) {
        return report(job, Status.FAILED, reason, List.of());
    }

    private static JobReport report(Job job, Status status, @Nullable String reason, List<CircuitCounts> counts) {
        return new JobReport(
                job.campaign(),
                job.number(),
                job.attempt(),
                status,
                reason,
                Instant.now(),
                counts,
                List.of(),
                List.of());
    }

    private static boolean hasLargeRealisticCircuits(Job job) {
        Noise noise = job.noise();
        return noise != null
                && noise.realistic() != null
                && job.qasm().stream().mapToLong(String::length).sum() > LARGE_REALISTIC_QASM;
    }

    private static double executionsAsked(Job job) {
        return job.bindings().stream()
                .mapToDouble(binding -> Math.ceil((double) binding.shots() / Math.max(1, job.shotsPerExecution()))
                        - binding.skip().size())
                .sum();
    }

    private static void requireReportable(Job job) {
        double asked = executionsAsked(job);
        if (asked > MAX_EXECUTIONS) {
            throw new IllegalArgumentException(
                    "it asks for " + (long) asked + " executions, and a report holds at most " + MAX_EXECUTIONS);
        }
    }

    private List<PreparedCircuit> prepare(Job job, int position) {
        if (position < 0 || position >= job.qasm().size()) {
            throw new IllegalArgumentException("a binding names qasm " + position + ", and the job brings "
                    + job.qasm().size());
        }
        return circuits.get(job.qasm().get(position), job);
    }

    private <T> T exclusiveIf(boolean large, Supplier<T> work) {
        if (!large) {
            return work.get();
        }
        largeWork.lock();
        try {
            return work.get();
        } finally {
            largeWork.unlock();
        }
    }

    private CircuitCounts execute(
            List<PreparedCircuit> tiles, Job job, Job.Binding binding, ShotSplit split, int[] indices) {
        Instant startedAt = Instant.now();
        String calibration = job.noise() == null ? null : job.noise().calibration();
        List<Outcomes> outcomes =
                tiles.stream().map(tile -> tile.outcomes(binding.values())).toList();
        List<Execution> done = new ArrayList<>();
        Counts merged = Counts.NONE;
        for (int index : indices) {
            int taken = split.shotsOf(index);
            UniformRandomProvider random = ExecutionStreams.of(job.seed(), binding.circuit(), index);
            List<Counts> byTile =
                    outcomes.stream().map(tile -> tile.sample(taken, random)).toList();
            Counts counts = byTile.get(0);
            done.add(new Execution(
                    index,
                    taken,
                    counts.byOutcome(),
                    job.compilation(),
                    calibration,
                    null,
                    startedAt,
                    byTile.size() == 1
                            ? null
                            : byTile.stream().map(Counts::byOutcome).toList()));
            merged = merged.merge(counts);
        }
        shots.increment((double) merged.shots());
        executions.increment(indices.length);
        return new CircuitCounts(binding.circuit(), merged.byOutcome(), done);
    }
}

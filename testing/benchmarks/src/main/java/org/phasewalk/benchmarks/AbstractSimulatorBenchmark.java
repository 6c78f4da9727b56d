package org.phasewalk.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.PreparedCircuit;

/** The JMH settings that the simulator's benchmarks share, and a method that runs a binding as a worker does. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgs = {
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseSerialGC",
            "-Xms2g",
            "-Xmx2g",
            "-Dphasewalk.simulator.memory=1G"
        })
public abstract class AbstractSimulatorBenchmark {
    /** Runs one binding, samples its executions and merges them. */
    static Counts run(PreparedCircuit prepared, int circuit, List<Double> values, int shots) {
        Outcomes outcomes = prepared.outcomes(values);
        ShotSplit split = new ShotSplit(shots, ShotSplit.DEFAULT_LIMIT);
        Counts merged = Counts.NONE;
        for (int index = 0; index < split.executions(); index++) {
            merged = merged.merge(outcomes.sample(split.shotsOf(index), ExecutionStreams.of(7, circuit, index)));
        }
        return merged;
    }
}

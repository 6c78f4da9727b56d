package org.phasewalk.worker.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.sim.SampleJobs.binding;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.CircuitCounts;
import org.phasewalk.schema.JobReport.Execution;
import org.phasewalk.schema.Noise;

class JobRunnerTest {
    private static final double EVEN = Math.PI / 2;

    private final PreparedCircuitCache circuits = new PreparedCircuitCache();
    private final JobRunner runner = new JobRunner(circuits, new SimpleMeterRegistry());

    @Test
    void shotsAreSplitAtTheLimitAndMergedWithNoRemainderLost() {
        JobReport report = runner.run(SampleJobs.of(binding(0, EVEN, 32_768), binding(1, EVEN, 20_001)));

        assertThat(report.status()).isEqualTo(JobReport.Status.COMPLETED);
        assertThat(List.of(report.job(), report.attempt())).containsExactly(3, 2);
        assertThat(report.circuits().get(0).executions())
                .extracting(Execution::shots)
                .containsExactly(8192, 8192, 8192, 8192);
        CircuitCounts uneven = report.circuits().get(1);
        assertThat(uneven.executions()).extracting(Execution::shots).containsExactly(8192, 8192, 3617);
        assertThat(uneven.executions()).extracting(Execution::compilation).containsOnly(4);
        long ones = uneven.executions().stream()
                .mapToLong(execution -> execution.counts().get("1"))
                .sum();
        assertThat(uneven.counts()).isEqualTo(Map.of("1", ones, "0", 20_001 - ones));
    }

    @Test
    void anExecutionComesOutTheSameWhateverJobOrWorkerRunsIt() {
        List<Execution> all = executions(runner, SampleJobs.of(binding(4, 1, 100), binding(5, EVEN, 32_768)), 1);
        JobRunner another = new JobRunner(new PreparedCircuitCache(), new SimpleMeterRegistry());
        List<Execution> rest = executions(another, SampleJobs.of(binding(5, EVEN, 32_768, 0, 2)), 0);

        assertThat(rest).extracting(Execution::index).containsExactly(1, 3);
        assertThat(rest)
                .extracting(Execution::counts)
                .containsExactly(all.get(1).counts(), all.get(3).counts());
        assertThat(all).extracting(Execution::counts).doesNotHaveDuplicates();
        assertThat(executions(runner, SampleJobs.of(8, SampleJobs.QASM, null, binding(5, EVEN, 32_768)), 0))
                .extracting(Execution::counts)
                .isNotEqualTo(all.stream().map(Execution::counts).toList());
    }

    @Test
    void aCircuitWithEveryExecutionSkippedIsLeftOut() {
        JobReport report = runner.run(SampleJobs.of(binding(0, EVEN, 100, 0)));

        assertThat(report.status()).isEqualTo(JobReport.Status.COMPLETED);
        assertThat(report.circuits()).isEmpty();
    }

    @Test
    void noiseIsAppliedAndItsCalibrationNamedEvenAfterTheSameGatesRanWithoutIt() {
        Noise noise = new Noise(
                "abc",
                List.of(new Noise.Qubit(0, null, null, 0.1, 0)),
                List.of(new Noise.Gate("sx", List.of(0), 0.1, 0), new Noise.Gate("rzz", List.of(0, 1), 1, 0)));

        Execution ideal =
                executions(runner, SampleJobs.of(binding(0, 0, 8192)), 0).get(0);
        Execution noisy = executions(runner, SampleJobs.of(7, SampleJobs.QASM, noise, binding(0, 0, 8192)), 0)
                .get(0);

        assertThat(ideal.counts()).isEqualTo(Map.of("0", 8192L));
        assertThat(ideal.calibration()).isNull();
        assertThat(noisy.calibration()).isEqualTo("abc");
        // Two gates leave 0.8² of the signal, so 1 is read with chance 0.18 + 0.82·0.1: 2146 ± 5 deviations of 40.
        assertThat(noisy.counts().get("1")).isBetween(1946L, 2346L);
    }

    @Test
    void aRealisticJobWaitsOutAResetForTheTimeThatItsFiguresGive() {
        String qasm = SampleJobs.QASM.replace("c[0] =", "cz $0, $1;\nreset $1;\ncz $0, $1;\nc[0] =");

        Noise.Realistic timing = new Noise.Realistic(4e-9, null, List.of(), List.of(new Noise.Readout(1, 20e-6)));
        List<Noise.Qubit> both = List.of(new Noise.Qubit(0, 20e-6, null, 0, 0), new Noise.Qubit(1, null, null, 0, 0));
        Job realistic = SampleJobs.of(7, qasm, new Noise("abc", both, List.of(), timing), binding(0, Math.PI, 8192));
        Job basic = SampleJobs.of(7, qasm, new Noise("abc", both, List.of()), binding(0, Math.PI, 8192));

        Map<String, Long> counts = executions(runner, realistic, 0).get(0).counts();

        assertThat(executions(runner, basic, 0).get(0).counts()).isEqualTo(Map.of("1", 8192L));
        // A wait of T1 leaves 1/e, and T1 drifts by up to three deviations of a tenth.
        assertThat(counts.get("1") / 8192.0).isBetween(Math.exp(-1.35), Math.exp(-0.74));
        assertThat(executions(runner, realistic, 0).get(0).counts()).isEqualTo(counts);
    }

    @Test
    void aCircuitIsPreparedOnceForAllItsJobs() {
        assertThat(circuits.get(SampleJobs.QASM, SampleJobs.of()))
                .isSameAs(circuits.get(SampleJobs.QASM, SampleJobs.of()));
    }

    @Test
    void aJobThatCannotRunFailsWithTheCause() {
        assertFails(SampleJobs.of(7, SampleJobs.QASM.replace("sx", "teleport"), null, binding(0, 0, 1)), "teleport");
        assertFails(SampleJobs.of(new Job.Binding(0, 1, List.of(0.0), 1, List.of())), "names qasm 1");
        assertFails(SampleJobs.of(new Job.Binding(0, 0, List.of(), 1, List.of())), "cannot bind the parameters [turn]");
        assertFails(SampleJobs.of(binding(0, 0, 0)), "must be positive");
        assertFails(SampleJobs.of(binding(0, 0, Long.MAX_VALUE)), "a report holds at most");
    }

    private void assertFails(Job job, String cause) {
        JobReport report = runner.run(job);
        assertThat(report.status()).isEqualTo(JobReport.Status.FAILED);
        assertThat(report.reason()).startsWith("The simulator cannot run job 3").contains(cause);
    }

    private static List<Execution> executions(JobRunner runner, Job job, int position) {
        return runner.run(job).circuits().get(position).executions();
    }
}

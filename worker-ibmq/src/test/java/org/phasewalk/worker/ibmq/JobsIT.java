package org.phasewalk.worker.ibmq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.Bench.await;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Execution;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;
import org.phasewalk.standin.Step;

@ExtendWith(Bench.Shared.class)
class JobsIT {
    private final Bench bench;
    private final Trial trial;

    JobsIT(Bench bench, Trial trial) {
        this.bench = bench;
        this.trial = trial;
    }

    @Test
    void thePapersExecutionsTakeTwoProviderJobsThatEachHoldEveryCircuit() {
        trial.shotsPerExecution = 8192;
        trial.start(402, 4);

        trial.assertPaidOnce();
        assertThat(trial.stored()).hasSize(1608);
        assertThat(trial.shotsStored()).isEqualTo(13_172_736);
        assertThat(trial.providerJobs())
                .hasSize(2)
                .allSatisfy(job -> assertThat(Set.copyOf(job.circuits())).hasSize(402));
        assertThat(bench.worker.api().get("/q/metrics").text())
                .containsPattern("phasewalk_ibm_shots_total \\d\\.\\d+E7");
    }

    @Test
    void severalJobsShareAProviderJobAndEachReportMergesItsExecutions() {
        trial.startTogether(5, 3, 2);
        trial.control(Control.Intent.RUN);

        trial.assertPaidOnce();
        assertThat(trial.providerJobs()).extracting(JobRecord::program).containsExactly("sampler");
        assertThat(trial.awaitAll(Status.COMPLETED).circuits()).hasSize(3).allSatisfy(circuit -> {
            List<Counts> runs = circuit.executions().stream()
                    .map(run -> new Counts(run.counts()))
                    .toList();
            assertThat(runs.get(0).merge(runs.get(1)).byOutcome()).isEqualTo(circuit.counts());
        });
    }

    @Test
    void aRepeatedJobIsAnsweredInFullAndNoRepeatOrAttemptRunsAnythingAgain() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        Job first = trial.start();
        trial.awaitStatuses("Queued");
        trial.send(first);
        trial.retry(false);
        trial.awaitAll(Status.WAITING);
        device.holdQueue(false);
        trial.assertPaidOnce();
        int before = trial.reports().size();
        trial.send(first);

        await().until(() -> trial.reports().size() > before);
        JobReport answer = trial.reports().get(before);
        assertThat(answer.status()).isEqualTo(Status.COMPLETED);
        assertThat(answer.circuits())
                .flatExtracting(JobReport.CircuitCounts::executions)
                .hasSize(4);
        assertThat(trial.statuses()).containsExactly("Completed");
    }

    @Test
    void skippedExecutionsAreNotRun() {
        trial.send(trial.job(0, 2, List.of(new Job.Binding(0, 0, List.of(0.0), 3000, List.of(0, 2)))));

        trial.assertAccountedFor();
        assertThat(trial.stored()).containsOnlyKeys(new Trial.Key(0, 1));
    }

    @Test
    void anExecutionHasTheCalibrationInForceWhenItRanNotWhenSentOrFetched() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        trial.start();
        trial.awaitStatuses("Queued");
        String whenRun = device.recalibrate().id();
        bench.ibm.once(Step.RESULT_ASKED, device::recalibrate);
        device.holdQueue(false);

        trial.assertPaidOnce();
        assertThat(device.snapshot().id()).isNotEqualTo(whenRun);
        assertThat(trial.stored().values()).extracting(Execution::calibration).containsOnly(whenRun);
        assertThat(trial.awaitAll(Status.COMPLETED).calibrations())
                .extracting(JobsIT::id)
                .containsExactly(whenRun);
    }

    @Test
    void everyCalibrationIsPublishedEvenOneReplacedBetweenTwoLooks() {
        StandInDevice device = trial.ownDevice();
        String first = device.snapshot().id();
        await().until(() -> published(device).contains(first));
        String second = device.recalibrate().id();
        String third = device.recalibrate().id();

        await().untilAsserted(() -> assertThat(published(device)).containsExactlyInAnyOrder(first, second, third));
    }

    @Test
    void aGateThatDiedStopsTheJobBeforeItIsSent() {
        String dead = trial.ownDevice().killLink(1, 2).id();
        trial.start();

        JobReport unfit = trial.awaitAll(Status.UNFIT);
        assertThat(unfit.reason()).contains("cx on qubits 2 and 1", "is dead");
        assertThat(unfit.calibrations()).extracting(JobsIT::id).containsExactly(dead);
        assertThat(trial.providerJobs()).isEmpty();
    }

    @Test
    void aGateThatDiesUnderAQueuedJobGetsItCancelledAndTheNewGatesRun() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        trial.start();
        trial.awaitStatuses("Queued");
        device.killLink(1, 2);
        trial.awaitAll(Status.UNFIT);
        device.holdQueue(false);
        trial.qasm = Trial.QASM.replace("cx $2, $1", "cx $2, $0");
        trial.compilation = 1;
        trial.retry(true);

        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Cancelled", "Completed");
        assertThat(trial.stored().values()).extracting(Execution::compilation).containsOnly(1);
    }

    @Test
    void aJobThatCannotRunFailsWithTheCause(Trial tooMany, Trial garbled, Trial uneven) {
        trial.device = "ibm_nowhere";
        trial.start();
        tooMany.shotsPerExecution = 8193;
        tooMany.start();
        garbled.qasm = "OPENQASM 3.0; nonsense";
        garbled.start();
        uneven.send(uneven.job(0, 1, List.of(new Job.Binding(0, 0, List.of(0.0), 1500, List.of()))));

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("does not have the device ibm_nowhere");
        assertThat(tooMany.awaitAll(Status.FAILED).reason()).contains("at most 8192 shots");
        assertThat(garbled.awaitAll(Status.FAILED).reason()).contains("OpenQASM cannot be read");
        assertThat(uneven.awaitAll(Status.FAILED).reason()).contains("not a multiple of 1000");
    }

    @Test
    void aCampaignWhoseTurnsKeepEndingTheWorkerFailsAndCanBeRetried() throws SQLException {
        trial.startTogether(1, 2, 2);
        String row = " where id = '" + trial.id + "'";
        await().until(() -> bench.cluster.number("select count(due_at) from ibmq.campaign" + row) == 0);
        // What ten crashes within its turns leave in the ledger.
        bench.cluster.number("update ibmq.campaign set broken_turns = 10, due_at = now()" + row + " returning 1");

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("stopped 10 times in a row");
        trial.retry(true);
        trial.assertPaidOnce();
    }

    @Test
    void unreadableRecordsAreDeadLetteredAndWorkGoesOn() {
        bench.wire.publish(Topics.IBM_JOBS, trial.id + "/0", "not JSON".getBytes(UTF_8));
        bench.wire.publish(Topics.CONTROLS, "empty", null);
        trial.start();

        trial.assertPaidOnce();
        await().untilAsserted(() -> assertThat(bench.records()
                        .filter(record -> record.topic().equals(Topics.DEAD_LETTERS))
                        .map(record -> new String(
                                record.headers().lastHeader("dead-letter-topic").value(), UTF_8)))
                .containsExactlyInAnyOrder(Topics.IBM_JOBS, Topics.CONTROLS));
    }

    private Set<String> published(StandInDevice device) {
        return bench.published(CalibrationReport.class)
                .filter(report -> report.device().equals(device.name()))
                .map(JobsIT::id)
                .collect(Collectors.toSet());
    }

    private static String id(CalibrationReport report) {
        return new Snapshot(report.configuration(), report.properties()).id();
    }
}

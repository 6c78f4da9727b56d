package org.phasewalk.worker.ibmq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Execution;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInCallStep;
import org.phasewalk.standin.StandInDevice;

@ExtendWith(WorkerFixture.Shared.class)
class JobsIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    JobsIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    @Test
    void thePapersExecutionsTakeTwoProviderJobsThatEachHoldEveryCircuit() {
        campaign.shotsPerExecution = 8192;
        campaign.start(402, 4);

        campaign.assertPaidOnce();
        assertThat(campaign.stored()).hasSize(1608);
        assertThat(campaign.shotsStored()).isEqualTo(13_172_736);
        assertThat(campaign.providerJobs()).hasSize(2).allSatisfy(job -> {
            assertThat(job.circuits()).hasSizeLessThan(50);
            assertThat(campaign.stored().entrySet().stream()
                            .filter(run -> run.getValue().providerJob().equals(job.id()))
                            .map(run -> run.getKey().circuit())
                            .distinct())
                    .hasSize(402);
        });
        assertThat(fixture.worker.api().get("/q/metrics").text())
                .containsPattern("phasewalk_ibm_shots_total \\d\\.\\d+E7");
    }

    @Test
    void severalJobsShareAProviderJobAndEachReportMergesItsExecutions() {
        campaign.startTogether(5, 3, 2);
        campaign.control(Control.Intent.RUN);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs()).extracting(JobRecord::program).containsExactly("sampler");
        assertThat(campaign.awaitAll(Status.COMPLETED).circuits()).hasSize(3).allSatisfy(circuit -> {
            List<Counts> runs = circuit.executions().stream()
                    .map(run -> new Counts(run.counts()))
                    .toList();
            assertThat(runs.get(0).merge(runs.get(1)).byOutcome()).isEqualTo(circuit.counts());
        });
    }

    @Test
    void aRepeatedJobIsAnsweredInFullAndNoRepeatOrAttemptRunsAnythingAgain() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        Job first = campaign.start();
        campaign.awaitStatuses("Queued");
        campaign.send(first);
        campaign.retry(false);
        campaign.awaitAll(Status.WAITING);
        device.holdQueue(false);
        campaign.assertPaidOnce();
        int before = campaign.reports().size();
        campaign.send(first);

        await().until(() -> campaign.reports().size() > before);
        JobReport answer = campaign.reports().get(before);
        assertThat(answer.status()).isEqualTo(Status.COMPLETED);
        assertThat(answer.circuits())
                .flatExtracting(JobReport.CircuitCounts::executions)
                .hasSize(4);
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    void skippedExecutionsAreNotRun() {
        campaign.send(campaign.job(0, 2, List.of(new Job.Binding(0, 0, List.of(0.0), 3000, List.of(0, 2)))));

        campaign.assertAccountedFor();
        assertThat(campaign.stored()).containsOnlyKeys(new CampaignDriver.Key(0, 1));
    }

    @Test
    void anExecutionHasTheCalibrationInForceWhenItRanNotWhenSentOrFetched() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        campaign.start();
        campaign.awaitStatuses("Queued");
        String whenRun = device.recalibrate().id();
        fixture.ibm.once(StandInCallStep.RESULT_ASKED, device::recalibrate);
        device.holdQueue(false);

        campaign.assertPaidOnce();
        assertThat(device.snapshot().id()).isNotEqualTo(whenRun);
        assertThat(campaign.stored().values())
                .extracting(Execution::calibration)
                .containsOnly(whenRun);
        assertThat(campaign.awaitAll(Status.COMPLETED).calibrations())
                .extracting(JobsIT::id)
                .containsExactly(whenRun);
    }

    @Test
    void aJobThatReachesTheQpuLongAfterItIsCalledRunningTakesItsTimeAndCalibrationFromItsSpans() {
        StandInDevice device = campaign.ownDevice();
        fixture.ibm.inject(Fault.LATE_START, 1);
        campaign.start(2, 25);

        campaign.assertPaidOnce();
        Calibration later = CalibrationReader.read(device.snapshot());
        assertThat(campaign.stored().values()).allSatisfy(run -> {
            assertThat(run.calibration()).isEqualTo(later.id());
            assertThat(run.startedAt()).isAfter(later.calibratedAt());
        });
    }

    /** The second tile reads the opposite of the first. Four executions go as plain text, and fifty as a sweep. */
    @ParameterizedTest
    @ValueSource(ints = {2, 25})
    void tilesShareTheirShotsAndKeepTheirCountsApart(int executions) {
        campaign.device = "standin_heavyhex";
        campaign.qasm = """
    OPENQASM 3.0; include "stdgates.inc"; input float[64] theta; bit[6] c;
    sx $0; rz(theta) $0; sx $0; x $1;
    x $4; sx $4; rz(theta) $4; sx $4; x $6;
    c[0] = measure $0; c[1] = measure $1; c[2] = measure $2;
    c[3] = measure $4; c[4] = measure $5; c[5] = measure $6;""";
        campaign.tiles = List.of(List.of(0, 1, 2), List.of(4, 5, 6));
        campaign.start(2, executions);

        campaign.assertPaidOnce();
        campaign.stored().forEach((key, run) -> {
            assertThat(run.tiles()).hasSize(2).startsWith(run.counts());
            assertThat(run.tiles().get(1).get(key.circuit() == 0 ? "100" : "101"))
                    .isBetween(800L, 1000L);
        });
    }

    @Test
    void everyCalibrationIsPublishedEvenOneReplacedBetweenTwoLooks() {
        StandInDevice device = campaign.ownDevice();
        String first = device.snapshot().id();
        await().until(() -> published(device).contains(first));
        String second = device.recalibrate().id();
        String third = device.recalibrate().id();

        await().untilAsserted(() -> assertThat(published(device)).containsExactlyInAnyOrder(first, second, third));
    }

    @Test
    void aGateThatDiedStopsTheJobBeforeItIsSent() {
        String dead = campaign.ownDevice().killLink(1, 2).id();
        campaign.start();

        JobReport unfit = campaign.awaitAll(Status.UNFIT);
        assertThat(unfit.reason()).contains("cx on qubits 2 and 1", "is dead");
        assertThat(unfit.calibrations()).extracting(JobsIT::id).containsExactly(dead);
        assertThat(campaign.providerJobs()).isEmpty();
    }

    @Test
    void aGateThatDiesUnderAQueuedJobGetsItCancelledAndTheNewGatesRun() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        campaign.start();
        campaign.awaitStatuses("Queued");
        device.killLink(1, 2);
        campaign.awaitAll(Status.UNFIT);
        device.holdQueue(false);
        campaign.qasm = CampaignDriver.QASM.replace("cx $2, $1", "cx $2, $0");
        campaign.compilation = 1;
        campaign.retry(true);

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Cancelled", "Completed");
        assertThat(campaign.stored().values())
                .extracting(Execution::compilation)
                .containsOnly(1);
    }

    @Test
    void aJobThatCannotRunFailsWithTheCause(CampaignDriver tooMany, CampaignDriver garbled, CampaignDriver uneven) {
        campaign.device = "ibm_nowhere";
        campaign.start();
        tooMany.shotsPerExecution = 8193;
        tooMany.start();
        garbled.qasm = "OPENQASM 3.0; nonsense";
        garbled.start();
        uneven.send(uneven.job(0, 1, List.of(new Job.Binding(0, 0, List.of(0.0), 1500, List.of()))));

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("does not have the device ibm_nowhere");
        assertThat(tooMany.awaitAll(Status.FAILED).reason()).contains("at most 8192 shots");
        assertThat(garbled.awaitAll(Status.FAILED).reason()).contains("OpenQASM cannot be read");
        assertThat(uneven.awaitAll(Status.FAILED).reason()).contains("not a multiple of 1000");
    }

    @Test
    void aCampaignWhoseTurnsKeepEndingTheWorkerFailsAndCanBeRetried() throws SQLException {
        campaign.startTogether(1, 2, 2);
        String row = " where id = '" + campaign.id + "'";
        await().until(() -> fixture.cluster.number("select count(due_at) from ibmq.campaign" + row) == 0);
        // What ten crashes within its turns leave in the ledger.
        fixture.cluster.number("update ibmq.campaign set broken_turns = 10, due_at = now()" + row + " returning 1");

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("stopped 10 times in a row");
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    void unreadableRecordsAreDeadLetteredAndWorkGoesOn() {
        fixture.topicClient.publish(Topics.IBM_JOBS, campaign.id + "/0", "not JSON".getBytes(UTF_8));
        fixture.topicClient.publish(Topics.CONTROLS, "empty", null);
        campaign.start();

        campaign.assertPaidOnce();
        await().untilAsserted(() -> assertThat(fixture.records()
                        .filter(record -> record.topic().equals(Topics.DEAD_LETTERS))
                        .map(record -> new String(
                                record.headers().lastHeader("dead-letter-topic").value(), UTF_8)))
                .containsExactlyInAnyOrder(Topics.IBM_JOBS, Topics.CONTROLS));
        await().untilAsserted(
                        () -> assertThat(fixture.worker.api().get("/q/metrics").text())
                                .contains("phasewalk_ibm_dead_letters_total 2.0"));
    }

    private Set<String> published(StandInDevice device) {
        return fixture.published(CalibrationReport.class)
                .filter(report -> report.device().equals(device.name()))
                .map(JobsIT::id)
                .collect(Collectors.toSet());
    }

    private static String id(CalibrationReport report) {
        return new Snapshot(report.configuration(), report.properties()).id();
    }
}

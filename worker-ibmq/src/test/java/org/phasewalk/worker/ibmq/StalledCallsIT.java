package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInCallStep;
import org.phasewalk.standin.StandInDevice;

/** Calls that IBM leaves unanswered. The worker here waits for an answer far longer than any test waits for it. */
@ExtendWith(WorkerFixture.Shared.class)
@Tag("slow")
class StalledCallsIT {
    private static ServiceProcess patientWorker;
    private static String heldDevice;

    private final WorkerFixture fixture;
    private final CampaignDriver stalled;
    private final CompletableFuture<Void> answer = new CompletableFuture<>();

    StalledCallsIT(WorkerFixture fixture, CampaignDriver stalled) {
        this.fixture = fixture;
        this.stalled = stalled;
    }

    @BeforeAll
    static void replaceWorker(WorkerFixture fixture) {
        Cluster.kill(fixture.worker);
        StandInDevice device = new CampaignDriver(fixture).ownDevice();
        device.holdQueue(true);
        heldDevice = device.name();
        patientWorker = fixture.startWorker(
                        Map.of("PHASEWALK_IBM_REQUEST_TIMEOUT", "10m", "PHASEWALK_IBM_DEVICE_INTERVAL", "24h"))
                .join();
    }

    @AfterAll
    static void restoreWorker(WorkerFixture fixture) {
        Cluster.kill(patientWorker);
        fixture.worker.restart();
    }

    @AfterEach
    void answerEveryCall() {
        answer.complete(null);
    }

    @Test
    void aStalledSubmissionHoldsUpNoCancelOfAQueuedCampaign() {
        CampaignDriver queued = queuedCampaign();
        stallAt(StandInCallStep.JOB_RECEIVED, stalled::start);

        assertCancelReachesIbm(queued);
        answer.complete(null);
        stalled.assertPaidOnce();
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "DEVICE_ASKED",
                "USAGE_ASKED",
                "JOB_RECEIVED",
                "JOB_ACCEPTED",
                "JOB_ASKED",
                "RESULT_ASKED",
                "PAST_CALIBRATION_ASKED",
                "TOKEN_ASKED"
            })
    void aStalledCallHoldsUpNoOtherCampaign(StandInCallStep step) {
        // This makes every token expire, so that a new one is asked for too.
        fixture.ibm.keyValid(true);
        stallAt(step, stalled::start);

        assertCancelReachesIbm(queuedCampaign());
        CampaignDriver running = new CampaignDriver(fixture);
        running.start();
        running.assertPaidOnce();
        answer.complete(null);
        stalled.assertPaidOnce();
    }

    /** Sixty is more than the worker's limit on turns, its ten database connections, and an HTTP client's fifty. */
    @Test
    void sixtyStalledCancelsHoldUpNoOther() throws SQLException {
        for (int count = 0; count < 60; count++) {
            CampaignDriver campaign = queuedCampaign();
            stallAt(StandInCallStep.CANCEL_ASKED, () -> campaign.control(Control.Intent.CANCEL));
        }

        assertCancelReachesIbm(queuedCampaign());
        assertThat(fixture.cluster.number("""
                select count(*) from pg_stat_activity
                where state = 'idle in transaction' and xact_start < (select max(created_at) from ibmq.provider_job)"""))
                .as("transactions that have been open since before the last provider job")
                .isZero();
    }

    @Test
    void aCancelGoesThroughWhenStalledCallsHaveTakenEveryOrdinaryTurn() throws SQLException {
        List<CampaignDriver> campaigns =
                Stream.generate(this::queuedCampaign).limit(17).toList();
        for (int count = 0; count < 16; count++) {
            stallAt(StandInCallStep.JOB_ASKED, () -> {});
        }
        List<CampaignDriver> waiting = new ArrayList<>();
        for (CampaignDriver campaign : campaigns) {
            if (brokenTurns(campaign) == 0) {
                waiting.add(campaign);
            }
        }

        assertThat(waiting).as("campaigns that are in no turn").hasSize(1);
        assertCancelReachesIbm(waiting.get(0));
        answer.complete(null);
        campaigns.forEach(campaign -> campaign.control(Control.Intent.CANCEL));
        campaigns.forEach(campaign -> campaign.awaitStatuses("Cancelled"));
    }

    @Test
    void aLostResultIsNotBoughtAgainWhileStalledResultsLeaveNoRoomToFetchIt(CampaignDriver lost, CampaignDriver second)
            throws SQLException {
        fixture.ibm.inject(Fault.EMPTY_RESULT, Integer.MAX_VALUE);
        lost.start();
        lost.awaitAll(Status.FAILED);
        // The day for which the worker keeps asking for the result is made to pass.
        fixture.cluster.number("update ibmq.provider_job set state_since = now() - interval '2 days' where campaign = '"
                + lost.id + "' returning 1");
        awaitNoTurnDue(lost);
        fixture.ibm.inject(Fault.EMPTY_RESULT, 0);
        stallAt(StandInCallStep.RESULT_ASKED, stalled::start);
        stallAt(StandInCallStep.RESULT_ASKED, second::start);
        lost.retry(true);

        lost.awaitReason("transfers provider jobs of other campaigns");
        assertCancelReachesIbm(queuedCampaign());
        answer.complete(null);
        List.of(lost, stalled, second).forEach(CampaignDriver::assertPaidOnce);
    }

    @Test
    void ofCampaignsThatWereInATurnAtSeveralCrashesOneAtATimeIsAtRisk(CampaignDriver other, CampaignDriver unsuspected)
            throws SQLException {
        List<CampaignDriver> suspects = List.of(stalled, other);
        for (CampaignDriver campaign : suspects) {
            campaign.startTogether(1, 2, 2);
            awaitNoTurnDue(campaign);
        }
        // This is what three crashes leave in the ledger, with both campaigns running and due.
        String crashed = "update ibmq.campaign set broken_turns = 3, intent = 'RUN', due_at = now() where id in ('"
                + stalled.id + "', '" + other.id + "') returning 1";
        stallAt(
                StandInCallStep.DEVICE_ASKED,
                () -> assertThatCode(() -> fixture.cluster.number(crashed)).doesNotThrowAnyException());
        unsuspected.start();
        unsuspected.assertPaidOnce();

        assertThat(List.of(brokenTurns(stalled), brokenTurns(other))).containsExactlyInAnyOrder(3L, 4L);
        answer.complete(null);
        suspects.forEach(CampaignDriver::assertPaidOnce);
    }

    /** Twelve is more than the worker's ten database connections. */
    @Test
    void losingTheConnectionOfItsLocksCostsTheWorkerNoConnectionAndNoSecondPayment() {
        stallAt(StandInCallStep.JOB_ACCEPTED, stalled::start);
        CampaignDriver polled = queuedCampaign();
        for (int count = 0; count < 12; count++) {
            await().until(() -> fixture.cluster.number("""
                    select count(*) filter (where pg_terminate_backend(pid, 5000))
                    from (select distinct pid from pg_locks where locktype = 'advisory' and classid = x'69626d72'::int) holders""") > 0);
        }

        assertCancelReachesIbm(polled);
        answer.complete(null);
        stalled.assertPaidOnce();
        await().until(() -> fixture.cluster.number("select count(*) from pg_locks where locktype = 'advisory'") == 0);
    }

    /** A provider job of either campaign may cost 12 s or more, so the plan has room for one at a time. */
    @Test
    void twoCampaignsThatReadThePlanTogetherDoNotBothSpendIt(CampaignDriver other) {
        StandInDevice device = stalled.ownDevice();
        other.device = stalled.device;
        device.holdQueue(true);
        fixture.ibm.secondsLeft(12);
        stallAt(StandInCallStep.USAGE_ASKED, stalled::start);
        other.start();
        other.awaitStatuses("Queued");
        answer.complete(null);

        stalled.awaitReason("to keep within the plan");
        assertThat(stalled.providerJobs()).isEmpty();
        assertThat(other.providerJobs()).extracting(JobRecord::cost).containsExactly(12);
        fixture.ibm.secondsLeft(1000);
        device.holdQueue(false);
        stalled.assertPaidOnce();
        other.assertPaidOnce();
    }

    /** Does something, and returns once the next call to reach a step has stalled there. */
    private void stallAt(StandInCallStep step, Runnable cause) {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        fixture.ibm.once(step, () -> {
            reached.complete(null);
            answer.join();
        });
        cause.run();
        await().until(reached::isDone);
    }

    private CampaignDriver queuedCampaign() {
        CampaignDriver campaign = new CampaignDriver(fixture);
        campaign.device = heldDevice;
        campaign.start();
        campaign.awaitStatuses("Queued");
        return campaign;
    }

    private static void assertCancelReachesIbm(CampaignDriver campaign) {
        campaign.control(Control.Intent.CANCEL);
        campaign.awaitStatuses("Cancelled");
        campaign.awaitAll(Status.CANCELLED);
    }

    /** A campaign that is still polled would meet a stall that is meant for another. */
    @BeforeEach
    void awaitNoPendingProviderJob() {
        await().until(() ->
                fixture.cluster.number("select count(*) from ibmq.provider_job where state in ('SENDING', 'ACCEPTED')")
                        == 0);
    }

    private void awaitNoTurnDue(CampaignDriver campaign) {
        await().until(() ->
                fixture.cluster.number("select count(due_at) from ibmq.campaign where id = '" + campaign.id + "'")
                        == 0);
    }

    /** The campaign's turns in a row that have begun and not ended, the one that it is in included. */
    private long brokenTurns(CampaignDriver campaign) throws SQLException {
        return fixture.cluster.number("select broken_turns from ibmq.campaign where id = '" + campaign.id + "'");
    }
}

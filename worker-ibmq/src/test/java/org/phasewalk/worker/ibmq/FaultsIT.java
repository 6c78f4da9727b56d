package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInCallStep;
import org.phasewalk.standin.StandInDevice;

@ExtendWith(WorkerFixture.Shared.class)
class FaultsIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    FaultsIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "LOST_REPLY",
                "STALLED_REPLY",
                "ERROR_AFTER_ACCEPTANCE",
                "PAGE_AFTER_ACCEPTANCE",
                "UNAUTHORIZED_AFTER_ACCEPTANCE",
                "TOO_MANY_AFTER_ACCEPTANCE",
                "ERROR_BEFORE_ACCEPTANCE",
                "TOO_MANY_REQUESTS",
                "EXPIRED_TOKEN",
                "EMPTY_RESULT",
                "CUT_RESULT",
                "STALLED_RESULT",
                "PACKED_RESULT",
                "QUOTED_RESULT",
                "LATE_USAGE"
            })
    void oneProviderJobRunsDespite(Fault fault) {
        fixture.ibm.inject(fault, 1);
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
        assertThat(fixture.ibm.faultsLeft(fault)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVER_ERROR", "HTML_PAGE"})
    void aSearchThatFailsIsNotTakenForOneThatFoundNothing(Fault fault) {
        fixture.ibm.inject(Fault.LOST_REPLY, 1);
        fixture.ibm.once(StandInCallStep.JOB_ACCEPTED, () -> fixture.ibm.inject(fault, 40));
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    void aJobThatIsListedLateIsWaitedForAndAdopted() {
        fixture.ibm.inject(Fault.LISTED_LATE, 1);
        Runnable atThirdLook = () -> fixture.ibm.once(
                StandInCallStep.LIST_ASKED,
                () -> fixture.ibm.once(StandInCallStep.LIST_ASKED, fixture.ibm::listEveryJob));
        fixture.ibm.once(StandInCallStep.JOB_ACCEPTED, () -> fixture.ibm.once(StandInCallStep.LIST_ASKED, atThirdLook));
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    void aJobListedAfterItWasReplacedGetsItsReplacementCancelled() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        fixture.ibm.inject(Fault.LISTED_LATE, 1);
        campaign.start();
        campaign.awaitStatuses("Queued", "Queued");
        fixture.ibm.listEveryJob();
        campaign.awaitStatuses("Queued", "Cancelled");
        device.holdQueue(false);

        campaign.assertPaidOnce();
    }

    @Test
    void aJobListedAfterItsReplacementRanStillHasItsShotsStored() {
        fixture.ibm.inject(Fault.LISTED_LATE, 1);
        campaign.start();
        campaign.awaitAll(Status.COMPLETED);
        fixture.ibm.listEveryJob();

        campaign.assertAccountedFor();
        assertThat(campaign.stored().keySet())
                .hasSize(8)
                .contains(new CampaignDriver.Key(0, 2), new CampaignDriver.Key(1, 3));
    }

    @Test
    void ofTwoJobsUnderOneTagTheSecondIsCancelled() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        fixture.ibm.inject(Fault.ACCEPTED_TWICE, 1);
        campaign.start();
        campaign.awaitStatuses("Queued", "Cancelled");
        device.holdQueue(false);

        campaign.assertPaidOnce();
    }

    @Test
    void onlyTheExecutionThatFailedRunsAgain() {
        fixture.ibm.inject(Fault.FAILED_EXECUTION, 1);
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs()).extracting(JobRecord::shotsRun).containsExactly(3000L, 1000L);
    }

    @Test
    void theShotsOfAnExecutionThatFellShortAreKeptBeyondThePlan() {
        fixture.ibm.inject(Fault.SHORT_EXECUTION, 1);
        campaign.start();

        campaign.assertAccountedFor();
        assertThat(campaign.shotsStored()).isEqualTo(4500);
        assertThat(campaign.stored().get(new CampaignDriver.Key(0, 2)).shots()).isEqualTo(500);
    }

    @Test
    void aTemporaryFailureIsTriedThreeTimesAndARetryStartsAfresh() {
        fixture.ibm.inject(Fault.FAILED_JOB, 4);
        campaign.start();

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("failed 3 times", "code 9701");
        assertThat(campaign.statuses()).containsExactly("Failed", "Failed", "Failed");
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    void aPermanentErrorFailsWithItsReasonAndARetryRunsOnlyWhatIsMissing() {
        fixture.ibm.inject(Fault.FAILED_EXECUTION, 1);
        fixture.ibm.once(StandInCallStep.RESULT_ASKED, () -> fixture.ibm.inject(Fault.REJECTED_JOB, 1));
        campaign.start();

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("code 1506: The OpenQASM could not be loaded");
        assertThat(campaign.shotsStored()).isEqualTo(3000);
        campaign.retry(false);
        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs()).extracting(JobRecord::shotsRun).containsExactly(3000L, 0L, 1000L);
    }

    @Test
    void aRefusalToCreateFailsEveryJobOfThatRevision() {
        fixture.ibm.inject(Fault.FORBIDDEN, 1);
        campaign.start();
        campaign.awaitAll(Status.FAILED);
        campaign.start();

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("HTTP 403", "not allowed to create jobs");
        assertThat(campaign.providerJobs()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"UNAUTHORIZED_AFTER_ACCEPTANCE", "TOO_MANY_AFTER_ACCEPTANCE"})
    void refusalsInARowThatFollowACreationCannotPassTheBudget(Fault fault) {
        fixture.ibm.inject(fault, 4);
        campaign.budget = new Job.Budget(20_000L, null);
        campaign.start(2, 10);

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    void aPayloadThatTheFrontEndBlocksIsNamedInTheStatusAndSentInAnotherForm() {
        fixture.ibm.inject(Fault.BLOCKED_PAYLOAD, 1);
        campaign.shotsPerExecution = 997;
        campaign.start();

        campaign.awaitReason("before anything is sent again. IBM's service failed (HTTP 403");
        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs()).extracting(JobRecord::executions).containsExactly(2, 2);
    }

    @Test
    void aFrontEndThatBlocksEveryFormFailsTheCampaignWithTheCause() {
        fixture.ibm.inject(Fault.BLOCKED_PAYLOAD, Integer.MAX_VALUE);
        campaign.shotsPerExecution = 991;
        campaign.start(1, 1);

        assertThat(campaign.awaitAll(Status.FAILED).reason())
                .contains("failed 3 times", "front end blocked", "HTTP 403");
        assertThat(campaign.providerJobs()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"OVERSIZED_JOB", "CONTROL_MEMORY", "TOO_MANY_PUBS", "TOO_MANY_CIRCUITS"})
    void aJobThatIsTooLargeIsHalvedWithEveryCircuitInBothHalves(Fault fault) {
        fixture.ibm.inject(fault, 1);
        campaign.start();

        campaign.assertPaidOnce();
        List<JobRecord> jobs = campaign.providerJobs();
        assertThat(jobs).extracting(JobRecord::shotsRun).containsExactly(0L, 2000L, 2000L);
        assertThat(jobs.get(1).circuits())
                .doesNotHaveDuplicates()
                .isEqualTo(jobs.get(2).circuits());
    }

    @Test
    void jobsThatWereHalvedUntilTheirOverheadCostsMoreThanTheirShotsGrowAgain() {
        fixture.ibm.inject(Fault.CONTROL_MEMORY, 1);
        campaign.start();
        campaign.assertPaidOnce();
        campaign.start(2, 14);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs())
                .extracting(JobRecord::shotsRun)
                .startsWith(0L, 2000L, 2000L, 2000L, 2000L, 2000L, 2000L, 2000L, 2000L)
                .contains(4000L);
    }

    @Test
    void aJobThatRanIntoItsCostIsSentAgainWithAHigherOne() {
        fixture.ibm.inject(Fault.SLOW_JOB, 1);
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs().get(1).cost())
                .isGreaterThan(campaign.providerJobs().get(0).cost());
    }

    @Test
    void aJobThatSomeoneCancelsAtIbmIsNotSentAgainUnasked() {
        campaign.ownDevice().holdQueue(true);
        campaign.start();
        campaign.awaitStatuses("Queued");
        fixture.ibm.cancel(campaign.providerJobs().get(0).id());

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("was cancelled at IBM");
        assertThat(campaign.statuses()).containsExactly("Cancelled");
    }

    @Test
    void aResultThatStaysAwayFailsTheCampaignAndIsFetchedRatherThanBoughtAgain() {
        fixture.ibm.inject(Fault.EMPTY_RESULT, Integer.MAX_VALUE);
        campaign.start();
        JobReport failure = campaign.awaitAll(Status.FAILED);
        campaign.control(Control.Intent.PAUSE);
        fixture.ibm.inject(Fault.EMPTY_RESULT, 0);
        campaign.retry(true);

        assertThat(failure.reason()).contains("is missing", "there is no result");
        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }
}

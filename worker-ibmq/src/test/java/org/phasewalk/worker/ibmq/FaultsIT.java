package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;
import org.phasewalk.standin.Step;

@ExtendWith(Bench.Shared.class)
class FaultsIT {
    private final Bench bench;
    private final Trial trial;

    FaultsIT(Bench bench, Trial trial) {
        this.bench = bench;
        this.trial = trial;
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "LOST_REPLY",
                "STALLED_REPLY",
                "ERROR_AFTER_ACCEPTANCE",
                "PAGE_AFTER_ACCEPTANCE",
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
        bench.ibm.inject(fault, 1);
        trial.start();

        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Completed");
        assertThat(bench.ibm.faultsLeft(fault)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVER_ERROR", "HTML_PAGE"})
    void aSearchThatFailsIsNotTakenForOneThatFoundNothing(Fault fault) {
        bench.ibm.inject(Fault.LOST_REPLY, 1);
        bench.ibm.once(Step.JOB_ACCEPTED, () -> bench.ibm.inject(fault, 40));
        trial.start();

        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Completed");
    }

    @Test
    void aJobThatIsListedLateIsWaitedForAndAdopted() {
        bench.ibm.inject(Fault.LISTED_LATE, 1);
        Runnable atThirdLook =
                () -> bench.ibm.once(Step.LIST_ASKED, () -> bench.ibm.once(Step.LIST_ASKED, bench.ibm::listEveryJob));
        bench.ibm.once(Step.JOB_ACCEPTED, () -> bench.ibm.once(Step.LIST_ASKED, atThirdLook));
        trial.start();

        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Completed");
    }

    @Test
    void aJobListedAfterItWasReplacedGetsItsReplacementCancelled() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        bench.ibm.inject(Fault.LISTED_LATE, 1);
        trial.start();
        trial.awaitStatuses("Queued", "Queued");
        bench.ibm.listEveryJob();
        trial.awaitStatuses("Queued", "Cancelled");
        device.holdQueue(false);

        trial.assertPaidOnce();
    }

    @Test
    void aJobListedAfterItsReplacementRanStillHasItsShotsStored() {
        bench.ibm.inject(Fault.LISTED_LATE, 1);
        trial.start();
        trial.awaitAll(Status.COMPLETED);
        bench.ibm.listEveryJob();

        trial.assertAccountedFor();
        assertThat(trial.stored().keySet()).hasSize(8).contains(new Trial.Key(0, 2), new Trial.Key(1, 3));
    }

    @Test
    void ofTwoJobsUnderOneTagTheSecondIsCancelled() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        bench.ibm.inject(Fault.ACCEPTED_TWICE, 1);
        trial.start();
        trial.awaitStatuses("Queued", "Cancelled");
        device.holdQueue(false);

        trial.assertPaidOnce();
    }

    @Test
    void onlyTheExecutionThatFailedRunsAgain() {
        bench.ibm.inject(Fault.FAILED_EXECUTION, 1);
        trial.start();

        trial.assertPaidOnce();
        assertThat(trial.providerJobs()).extracting(JobRecord::shotsRun).containsExactly(3000L, 1000L);
    }

    @Test
    void theShotsOfAnExecutionThatFellShortAreKeptBeyondThePlan() {
        bench.ibm.inject(Fault.SHORT_EXECUTION, 1);
        trial.start();

        trial.assertAccountedFor();
        assertThat(trial.shotsStored()).isEqualTo(4500);
        assertThat(trial.stored().get(new Trial.Key(0, 2)).shots()).isEqualTo(500);
    }

    @Test
    void aTemporaryFailureIsTriedThreeTimesAndARetryStartsAfresh() {
        bench.ibm.inject(Fault.FAILED_JOB, 4);
        trial.start();

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("failed 3 times", "code 9701");
        assertThat(trial.statuses()).containsExactly("Failed", "Failed", "Failed");
        trial.retry(true);
        trial.assertPaidOnce();
    }

    @Test
    void aPermanentErrorFailsWithItsReasonAndARetryRunsOnlyWhatIsMissing() {
        bench.ibm.inject(Fault.FAILED_EXECUTION, 1);
        bench.ibm.once(Step.RESULT_ASKED, () -> bench.ibm.inject(Fault.REJECTED_JOB, 1));
        trial.start();

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("code 1506: The OpenQASM could not be loaded");
        assertThat(trial.shotsStored()).isEqualTo(3000);
        trial.retry(false);
        trial.assertPaidOnce();
        assertThat(trial.providerJobs()).extracting(JobRecord::shotsRun).containsExactly(3000L, 0L, 1000L);
    }

    @Test
    void aRefusalToCreateFailsEveryJobOfThatRevision() {
        bench.ibm.inject(Fault.FORBIDDEN, 1);
        trial.start();
        trial.awaitAll(Status.FAILED);
        trial.start();

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("HTTP 403", "not allowed to create jobs");
        assertThat(trial.providerJobs()).isEmpty();
    }

    @Test
    void aJobThatIsTooLargeIsHalvedWithEveryCircuitInBothHalves() {
        bench.ibm.inject(Fault.OVERSIZED_JOB, 1);
        trial.start();

        trial.assertPaidOnce();
        List<JobRecord> jobs = trial.providerJobs();
        assertThat(jobs).extracting(JobRecord::shotsRun).containsExactly(0L, 2000L, 2000L);
        assertThat(jobs.get(1).circuits())
                .doesNotHaveDuplicates()
                .isEqualTo(jobs.get(2).circuits());
    }

    @Test
    void aJobThatRanIntoItsCostIsSentAgainWithAHigherOne() {
        bench.ibm.inject(Fault.SLOW_JOB, 1);
        trial.start();

        trial.assertPaidOnce();
        assertThat(trial.providerJobs().get(1).cost())
                .isGreaterThan(trial.providerJobs().get(0).cost());
    }

    @Test
    void aJobThatSomeoneCancelsAtIbmIsNotSentAgainUnasked() {
        trial.ownDevice().holdQueue(true);
        trial.start();
        trial.awaitStatuses("Queued");
        bench.ibm.cancel(trial.providerJobs().get(0).id());

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("was cancelled at IBM");
        assertThat(trial.statuses()).containsExactly("Cancelled");
    }

    @Test
    void aResultThatStaysAwayFailsTheCampaignAndIsFetchedRatherThanBoughtAgain() {
        bench.ibm.inject(Fault.EMPTY_RESULT, Integer.MAX_VALUE);
        trial.start();
        JobReport failure = trial.awaitAll(Status.FAILED);
        trial.control(Control.Intent.PAUSE);
        bench.ibm.inject(Fault.EMPTY_RESULT, 0);
        trial.retry(true);

        assertThat(failure.reason()).contains("is missing", "there is no result");
        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Completed");
    }
}

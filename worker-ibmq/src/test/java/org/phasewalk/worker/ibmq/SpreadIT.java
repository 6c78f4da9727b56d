package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;

/** One campaign on two devices, and IBM's batches. */
@ExtendWith(WorkerFixture.Shared.class)
class SpreadIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;
    private final StandInDevice first;

    SpreadIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
        first = campaign.ownDevice();
    }

    @Test
    void eachDeviceRunsAPartOfEveryCircuitWithItsOwnCompilation() {
        StandInDevice second = campaign.otherDevice();
        campaign.start(2, 8);

        campaign.assertPaidOnce();
        assertThat(campaign.shotsRunOn(second)).isEqualTo(8000);
        assertThat(campaign.stored().entrySet())
                .extracting(run -> List.of(
                        run.getKey().circuit(),
                        run.getValue().compilation(),
                        run.getValue().calibration()))
                .containsOnly(
                        List.of(0, 0, first.snapshot().id()),
                        List.of(1, 0, first.snapshot().id()),
                        List.of(0, 1, second.snapshot().id()),
                        List.of(1, 1, second.snapshot().id()));
    }

    @Test
    void theShorterQueueGetsMore() {
        StandInDevice second = campaign.otherDevice();
        first.jobsOfOthers(299);
        second.jobsOfOthers(99);
        campaign.start(2, 8);

        campaign.assertPaidOnce();
        assertThat(campaign.shotsRunOn(second)).isEqualTo(12_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maintenance", "stuck", "retired"})
    void queuedWorkLeavesADeviceThatDoesNotRunIt(String trouble) {
        StandInDevice second = campaign.otherDevice();
        first.holdQueue(true);
        campaign.start(2, 8);
        await().until(() ->
                campaign.providerJobs().stream().anyMatch(job -> job.device().equals(first.name())));

        switch (trouble) {
            case "maintenance" -> first.maintenance(true);
            case "retired" -> fixture.ibm.retire(first.name());
            default -> {}
        }

        campaign.assertPaidOnce();
        assertThat(campaign.shotsRunOn(second)).isEqualTo(16_000);
        assertThat(campaign.statuses()).containsOnlyOnce("Cancelled");
    }

    @Test
    void workStaysInItsQueueWhileNoOtherDeviceRuns() {
        campaign.otherDevice().maintenance(true);
        first.holdQueue(true);
        campaign.start();
        campaign.awaitReason("seems stuck");
        first.holdQueue(false);

        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    void oneBudgetCoversBothDevices() {
        StandInDevice second = campaign.otherDevice();
        campaign.budget = new Job.Budget(12_000L, null);
        campaign.start(2, 8);

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("budget of 12000 shots is spent");
        assertThat(campaign.shotsRun()).isEqualTo(12_000);
        assertThat(campaign.shotsRunOn(second)).isBetween(4000L, 8000L);
    }

    @Test
    void severalProviderJobsShareABatchWhereThereIsAQueueAndItIsClosedAfterThem() {
        startThreeProviderJobs();

        first.holdQueue(false);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs().stream().map(JobRecord::batch).distinct())
                .singleElement()
                .isNotNull();
        await().until(() -> fixture.ibm.openBatches() == 0);
    }

    @Test
    void jobsThatOutliveTheirBatchAreSentAgainWithoutOne() {
        startThreeProviderJobs();

        fixture.ibm.expireBatches();
        first.holdQueue(false);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs())
                .filteredOn(job -> job.shotsRun() > 0)
                .extracting(JobRecord::batch)
                .containsOnlyNulls();
    }

    @Test
    void aPlanThatAllowsNoBatchGetsPlainJobs() {
        fixture.ibm.allowBatches(false);
        startThreeProviderJobs();

        first.holdQueue(false);

        campaign.assertPaidOnce();
        assertThat(campaign.providerJobs()).extracting(JobRecord::batch).containsOnlyNulls();
    }

    /** Jobs whose executions differ in shots cannot share a provider job. */
    private void startThreeProviderJobs() {
        first.jobsOfOthers(5);
        first.holdQueue(true);
        campaign.control(Control.Intent.PAUSE);
        campaign.revision--;
        for (int job = 0; job < 3; job++) {
            campaign.shotsPerExecution++;
            campaign.start();
        }
        campaign.revision++;
        campaign.awaitAll(Status.WAITING);
        campaign.control(Control.Intent.RUN);
        campaign.awaitStatuses("Queued", "Queued", "Queued");
    }
}

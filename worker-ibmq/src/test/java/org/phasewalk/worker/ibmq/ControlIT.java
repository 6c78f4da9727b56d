package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInCallStep;
import org.phasewalk.standin.StandInDevice;

@ExtendWith(WorkerFixture.Shared.class)
class ControlIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    ControlIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    @Test
    void aPauseLetsWhatWasSentFinishAndSendsNoMoreUntilResumed() throws SQLException {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        campaign.start();
        campaign.awaitStatuses("Queued");
        campaign.control(Control.Intent.PAUSE);
        campaign.revision--;
        campaign.start();
        campaign.revision++;
        device.holdQueue(false);

        await().until(() ->
                campaign.shotsStored() == 4000 && campaign.reports().stream().anyMatch(report -> report.job() == 1));
        await().until(() ->
                fixture.cluster.number("select count(due_at) from ibmq.campaign where id = '" + campaign.id + "'")
                        == 0);
        assertThat(campaign.statuses()).containsExactly("Completed");
        campaign.control(Control.Intent.RUN);
        campaign.assertPaidOnce();
    }

    @Test
    void aCancelReachesTheProviderAndComingAgainLateDoesNotStopARetry() {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        campaign.start();
        campaign.awaitStatuses("Queued");
        campaign.control(Control.Intent.CANCEL);
        Control stale = new Control(campaign.id, campaign.revision, Control.Intent.CANCEL);

        campaign.awaitAll(Status.CANCELLED);
        campaign.awaitStatuses("Cancelled");
        campaign.retry(true);
        campaign.awaitStatuses("Cancelled", "Queued");
        fixture.topicClient.publish(Topics.CONTROLS, stale.key(), MessageCodec.write(stale));
        campaign.control(Control.Intent.RUN);
        device.holdQueue(false);
        campaign.assertPaidOnce();
    }

    @Test
    void aJobThatArrivesAfterItsCancelIsNeverSent() {
        campaign.control(Control.Intent.CANCEL);
        campaign.revision--;
        campaign.start();

        campaign.awaitAll(Status.CANCELLED);
        assertThat(campaign.providerJobs()).isEmpty();
    }

    @Test
    void aCancelFindsAJobWhoseReplyWasLost() {
        campaign.ownDevice().holdQueue(true);
        fixture.ibm.inject(Fault.LISTED_LATE, 1);
        campaign.start();
        await().until(() -> !campaign.providerJobs().isEmpty());
        campaign.control(Control.Intent.CANCEL);
        fixture.ibm.listEveryJob();

        await().untilAsserted(() -> assertThat(campaign.statuses()).containsOnly("Cancelled"));
    }

    @Test
    void aBudgetOfShotsStopsTheCampaignAndARaisedOneFinishesIt() {
        campaign.budget = new Job.Budget(6500L, null);
        campaign.start(2, 5);

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("budget of 6500 shots is spent");
        assertThat(campaign.shotsStored()).isEqualTo(campaign.shotsRun()).isEqualTo(6000);
        campaign.budget = new Job.Budget(10_000L, null);
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    void aTurnThatReadTheOldBudgetDoesNotFailTheRetryThatRaisedIt() {
        campaign.budget = new Job.Budget(500L, null);
        fixture.ibm.once(StandInCallStep.DEVICE_ASKED, () -> {
            campaign.budget = new Job.Budget(4000L, null);
            campaign.retry(true);
            await().until(() -> campaign.reports().stream().anyMatch(report -> report.attempt() == 2));
        });
        campaign.start();

        campaign.assertPaidOnce();
        assertThat(campaign.reports()).extracting(JobReport::status).doesNotContain(Status.FAILED);
    }

    @Test
    void aBudgetOfSecondsIsNeverExceededByChargesOrCaps() {
        campaign.budget = new Job.Budget(null, 12.0);
        campaign.start(2, 30);

        assertThat(campaign.awaitAll(Status.FAILED).reason()).contains("budget of 12.0 QPU seconds is spent");
        assertThat(campaign.shotsStored()).isEqualTo(campaign.shotsRun()).isPositive();
        double spent = 0;
        for (JobRecord job : campaign.providerJobs()) {
            assertThat(spent + job.cost()).isLessThanOrEqualTo(12);
            spent += job.seconds();
        }
        campaign.budget = new Job.Budget(null, 100.0);
        campaign.retry(true);
        campaign.assertPaidOnce();
    }

    @Test
    void theQueueMaintenanceAndAStuckJobAreGivenAsReasons() {
        StandInDevice device = campaign.ownDevice();
        device.maintenance(true);
        device.holdQueue(true);
        campaign.start();
        campaign.awaitReason("its status is maintenance");
        assertThat(campaign.providerJobs()).isEmpty();

        device.maintenance(false);
        campaign.awaitReason("waiting in the queue of " + device.name() + " (length 1)");
        campaign.awaitReason("seems stuck");
        device.holdQueue(false);
        campaign.assertPaidOnce();
    }

    @Test
    void aPlanIsUsedUpWithoutLosingAJobToItAndThenWaitedFor() {
        fixture.ibm.secondsLeft(10);
        campaign.start(2, 30);

        campaign.awaitReason("plan of the IBM instance is exhausted");
        assertThat(campaign.statuses()).containsOnly("Completed");
        fixture.ibm.secondsLeft(1000);
        campaign.assertPaidOnce();
    }

    @Test
    void aBadKeyIsWaitedForAndAppearsNowhereEvenWhenIbmQuotesIt() throws IOException, SQLException {
        fixture.ibm.keyValid(false);
        campaign.start();
        campaign.awaitReason("the API key is not accepted");
        campaign.awaitReason("The API key [[key]] could not be found");

        assertThat(fixture.worker.api().get("/q/health/ready").status()).isEqualTo(200);
        String key = fixture.ibm.environment().get("IBM_QUANTUM_API_KEY");
        for (String table : List.of("campaign", "job", "provider_job", "execution")) {
            assertThat(fixture.cluster.number(
                            "select count(*) from ibmq." + table + " t where t::text ~ '" + key + "|stand-in-token'"))
                    .isZero();
        }
        fixture.ibm.keyValid(true);
        campaign.assertPaidOnce();
        assertThat(fixture.recordTexts()).noneMatch(text -> text.contains(key) || text.contains("stand-in-token"));
        try (Stream<Path> logs = Files.list(fixture.cluster.logs())) {
            StringBuilder all = new StringBuilder();
            for (Path log : logs.toList()) {
                all.append(Files.readString(log));
            }
            assertThat(all).contains(campaign.id + " Held up: the API key").doesNotContain(key, "stand-in-token");
        }
    }
}

package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.Bench.await;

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
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;

@ExtendWith(Bench.Shared.class)
class ControlIT {
    private final Bench bench;
    private final Trial trial;

    ControlIT(Bench bench, Trial trial) {
        this.bench = bench;
        this.trial = trial;
    }

    @Test
    void aPauseLetsWhatWasSentFinishAndSendsNoMoreUntilResumed() throws SQLException {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        trial.start();
        trial.awaitStatuses("Queued");
        trial.control(Control.Intent.PAUSE);
        trial.revision--;
        trial.start();
        trial.revision++;
        device.holdQueue(false);

        await().until(() ->
                trial.shotsStored() == 4000 && trial.reports().stream().anyMatch(report -> report.job() == 1));
        await().until(() ->
                bench.cluster.number("select count(due_at) from ibmq.campaign where id = '" + trial.id + "'") == 0);
        assertThat(trial.statuses()).containsExactly("Completed");
        trial.control(Control.Intent.RUN);
        trial.assertPaidOnce();
    }

    @Test
    void aCancelReachesTheProviderAndComingAgainLateDoesNotStopARetry() {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        trial.start();
        trial.awaitStatuses("Queued");
        trial.control(Control.Intent.CANCEL);
        Control stale = new Control(trial.id, trial.revision, Control.Intent.CANCEL);

        trial.awaitAll(Status.CANCELLED);
        trial.awaitStatuses("Cancelled");
        trial.retry(true);
        trial.awaitStatuses("Cancelled", "Queued");
        bench.wire.publish(Topics.CONTROLS, stale.key(), MessageCodec.write(stale));
        trial.control(Control.Intent.RUN);
        device.holdQueue(false);
        trial.assertPaidOnce();
    }

    @Test
    void aJobThatArrivesAfterItsCancelIsNeverSent() {
        trial.control(Control.Intent.CANCEL);
        trial.revision--;
        trial.start();

        trial.awaitAll(Status.CANCELLED);
        assertThat(trial.providerJobs()).isEmpty();
    }

    @Test
    void aCancelFindsAJobWhoseReplyWasLost() {
        trial.ownDevice().holdQueue(true);
        bench.ibm.inject(Fault.LISTED_LATE, 1);
        trial.start();
        await().until(() -> !trial.providerJobs().isEmpty());
        trial.control(Control.Intent.CANCEL);
        bench.ibm.listEveryJob();

        await().untilAsserted(() -> assertThat(trial.statuses()).containsOnly("Cancelled"));
    }

    @Test
    void aBudgetOfShotsStopsTheCampaignAndARaisedOneFinishesIt() {
        trial.budget = new Job.Budget(6500L, null);
        trial.start(2, 5);

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("budget of 6500 shots is spent");
        assertThat(trial.shotsStored()).isEqualTo(trial.shotsRun()).isEqualTo(6000);
        trial.budget = new Job.Budget(10_000L, null);
        trial.retry(true);
        trial.assertPaidOnce();
    }

    @Test
    void aBudgetOfSecondsIsNeverExceededByChargesOrCaps() {
        trial.budget = new Job.Budget(null, 12.0);
        trial.start(2, 30);

        assertThat(trial.awaitAll(Status.FAILED).reason()).contains("budget of 12.0 QPU seconds is spent");
        assertThat(trial.shotsStored()).isEqualTo(trial.shotsRun()).isPositive();
        double spent = 0;
        for (JobRecord job : trial.providerJobs()) {
            assertThat(spent + job.cost()).isLessThanOrEqualTo(12);
            spent += job.seconds();
        }
        trial.budget = new Job.Budget(null, 100.0);
        trial.retry(true);
        trial.assertPaidOnce();
    }

    @Test
    void theQueueMaintenanceAndAStuckJobAreGivenAsReasons() {
        StandInDevice device = trial.ownDevice();
        device.maintenance(true);
        device.holdQueue(true);
        trial.start();
        trial.awaitReason("its status is maintenance");
        assertThat(trial.providerJobs()).isEmpty();

        device.maintenance(false);
        trial.awaitReason("waiting in the queue of " + device.name() + " (length 1)");
        trial.awaitReason("seems stuck");
        device.holdQueue(false);
        trial.assertPaidOnce();
    }

    @Test
    void aPlanIsUsedUpWithoutLosingAJobToItAndThenWaitedFor() {
        bench.ibm.secondsLeft(10);
        trial.start(2, 30);

        trial.awaitReason("plan of the IBM instance is exhausted");
        assertThat(trial.statuses()).containsOnly("Completed");
        bench.ibm.secondsLeft(1000);
        trial.assertPaidOnce();
    }

    @Test
    void aBadKeyIsWaitedForAndAppearsNowhereEvenWhenIbmQuotesIt() throws IOException, SQLException {
        bench.ibm.keyValid(false);
        trial.start();
        trial.awaitReason("the API key is not accepted");
        trial.awaitReason("The API key [[key]] could not be found");

        assertThat(bench.worker.api().get("/q/health/ready").status()).isEqualTo(200);
        String key = bench.ibm.environment().get("IBM_QUANTUM_API_KEY");
        for (String table : List.of("campaign", "job", "provider_job", "execution")) {
            assertThat(bench.cluster.number(
                            "select count(*) from ibmq." + table + " t where t::text ~ '" + key + "|stand-in-token'"))
                    .isZero();
        }
        bench.ibm.keyValid(true);
        trial.assertPaidOnce();
        assertThat(bench.recordTexts()).noneMatch(text -> text.contains(key) || text.contains("stand-in-token"));
        try (Stream<Path> logs = Files.list(bench.cluster.logs())) {
            StringBuilder all = new StringBuilder();
            for (Path log : logs.toList()) {
                all.append(Files.readString(log));
            }
            assertThat(all).contains(trial.id + " Held up: the API key").doesNotContain(key, "stand-in-token");
        }
    }
}

package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.WorkerFixture.await;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInCallStep;
import org.phasewalk.standin.StandInDevice;

/** Kills the worker, the database and the broker. It runs last, because it leaves the fixture's worker dead. */
@ExtendWith(WorkerFixture.Shared.class)
@Tag("slow")
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SurvivalIT {
    private final WorkerFixture fixture;
    private final CampaignDriver campaign;

    SurvivalIT(WorkerFixture fixture, CampaignDriver campaign) {
        this.fixture = fixture;
        this.campaign = campaign;
    }

    /** One job meets every step in turn, each time in a new process. */
    @Test
    @Order(1)
    void aWorkerKilledBetweenEachTwoStepsOfASubmissionRunsEveryShotOnce() throws SQLException {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        CompletableFuture<Void> killed = killAt(StandInCallStep.DEVICE_ASKED);
        campaign.start();
        killed.join();
        assertThat(ledger()).as("recorded, with no tag yet").isEmpty();

        restartUntil(StandInCallStep.JOB_RECEIVED);
        assertThat(ledger()).as("a tag that IBM never got").containsExactly("SENDING");
        assertThat(campaign.providerJobs()).isEmpty();

        restartUntil(StandInCallStep.JOB_ACCEPTED);
        assertThat(ledger()).as("accepted, and the reply not heard").containsExactly("ABANDONED", "SENDING");

        restartUntil(StandInCallStep.JOB_ASKED);
        assertThat(ledger()).as("adopted, and in the queue").containsExactly("ABANDONED", "ACCEPTED");

        device.holdQueue(false);
        restartUntil(StandInCallStep.RESULT_ASKED);
        assertThat(campaign.shotsStored()).as("run, and not stored").isZero();

        fixture.worker.restart();
        campaign.assertPaidOnce();
        assertThat(campaign.statuses()).containsExactly("Completed");
    }

    @Test
    @Order(2)
    void outagesOfPostgresAndKafkaAreWaitedOutAndAStoredResultOutlivesItsWorker(CampaignDriver during)
            throws SQLException {
        StandInDevice device = campaign.ownDevice();
        device.holdQueue(true);
        long deadLetters = deadLetters();
        CompletableFuture<Void> databaseGone = new CompletableFuture<>();
        fixture.ibm.once(StandInCallStep.JOB_ACCEPTED, () -> {
            Cluster.kill(fixture.cluster.postgres());
            databaseGone.complete(null);
        });
        campaign.start();
        databaseGone.orTimeout(90, TimeUnit.SECONDS).join();
        during.start();
        await().until(() -> fixture.worker.api().get("/q/health/ready").status() == 503);
        fixture.cluster.postgres().restart();
        during.assertPaidOnce();

        Cluster.kill(fixture.cluster.kafka());
        CompletableFuture<Void> broker = new CompletableFuture<>();
        device.holdQueue(false);
        await().until(() -> ledger().equals(List.of("ENDED")));
        assertThat(fixture.worker.api().get("/q/health/ready").status()).isEqualTo(503);
        Cluster.kill(fixture.worker);
        assertThat(campaign.shotsStored()).as("stored, and not reported").isZero();
        broker.completeAsync(
                () -> {
                    fixture.cluster.kafka().restart();
                    return null;
                },
                task -> new Thread(task).start());
        fixture.worker.restart();
        broker.join();

        campaign.assertPaidOnce();
        assertThat(deadLetters()).isEqualTo(deadLetters);
    }

    @Test
    @Order(3)
    void twoWorkersShareTheRateLimitPayOnceAndOneFinishesWithExecutorWhenTheOtherDies() {
        ServiceProcess second =
                fixture.startWorker(Map.of("PHASEWALK_IBM_PROGRAM", "executor")).join();
        campaign.startTogether(2, 2, 2);
        // Which worker takes a turn is chance, so bursts above the rate limit go on until both have sent.
        Set<String> programs = new HashSet<>();
        for (int burst = 0; burst < 20 && programs.size() < 2; burst++) {
            List<CampaignDriver> campaigns =
                    Stream.generate(() -> new CampaignDriver(fixture)).limit(8).toList();
            campaigns.forEach(each -> each.send(each.start()));
            campaigns.forEach(each -> each.retry(false));
            campaigns.forEach(CampaignDriver::assertPaidOnce);
            campaigns.forEach(each -> each.providerJobs().forEach(job -> programs.add(job.program())));
        }
        assertThat(programs).containsExactlyInAnyOrder("sampler", "executor");
        assertThat(fixture.ibm.rateRefusals()).isZero();

        Cluster.kill(fixture.worker);
        campaign.control(Control.Intent.RUN);
        campaign.assertPaidOnce();
        CampaignDriver swept = new CampaignDriver(fixture);
        swept.start(30, 2);
        swept.assertPaidOnce();
        assertThat(swept.providerJobs().get(0).circuits()).hasSize(1);
        assertThat(campaign.providerJobs()).extracting(JobRecord::program).containsExactly("executor");
        assertThat(second.api().get("/q/metrics").text())
                .contains("phasewalk_ibm_backlog_executions", "phasewalk_retries_total");
    }

    private void restartUntil(StandInCallStep step) {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<Void> killed = killAt(step, started);
        fixture.worker.restart();
        started.complete(null);
        killed.join();
    }

    private CompletableFuture<Void> killAt(StandInCallStep step) {
        return killAt(step, CompletableFuture.completedFuture(null));
    }

    private CompletableFuture<Void> killAt(StandInCallStep step, CompletableFuture<Void> started) {
        CompletableFuture<Void> killed = new CompletableFuture<>();
        fixture.ibm.once(step, () -> {
            started.join();
            Cluster.kill(fixture.worker);
            killed.complete(null);
            if (step == StandInCallStep.JOB_RECEIVED) {
                throw new IllegalStateException("the request never left the worker");
            }
        });
        return killed.orTimeout(90, TimeUnit.SECONDS);
    }

    private List<String> ledger() throws SQLException {
        List<String> states = new ArrayList<>();
        try (var connection = fixture.cluster.connect();
                var query = connection.prepareStatement(
                        "select state from ibmq.provider_job where campaign = ? order by created_at")) {
            query.setObject(1, campaign.id);
            try (var rows = query.executeQuery()) {
                while (rows.next()) {
                    states.add(rows.getString(1));
                }
            }
        }
        return states;
    }

    private long deadLetters() {
        return fixture.records()
                .filter(record -> record.topic().equals(Topics.DEAD_LETTERS))
                .count();
    }
}

package org.phasewalk.worker.ibmq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phasewalk.worker.ibmq.Bench.await;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.Service;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Topics;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.StandInDevice;
import org.phasewalk.standin.Step;

/** SIGKILL for the worker, the database and the broker. The last test leaves the bench without a worker. */
@ExtendWith(Bench.Shared.class)
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SurvivalIT {
    private final Bench bench;
    private final Trial trial;

    SurvivalIT(Bench bench, Trial trial) {
        this.bench = bench;
        this.trial = trial;
    }

    /** One job meets every step in turn, each time in a new process. */
    @Test
    @Order(1)
    void aWorkerKilledBetweenEachTwoStepsOfASubmissionRunsEveryShotOnce() throws SQLException {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        CompletableFuture<Void> killed = killAt(Step.DEVICE_ASKED);
        trial.start();
        killed.join();
        assertThat(ledger()).as("recorded, with no tag yet").isEmpty();

        restartUntil(Step.JOB_RECEIVED);
        assertThat(ledger()).as("a tag that IBM never got").containsExactly("SENDING");
        assertThat(trial.providerJobs()).isEmpty();

        restartUntil(Step.JOB_ACCEPTED);
        assertThat(ledger()).as("accepted, and the reply not heard").containsExactly("ABANDONED", "SENDING");

        restartUntil(Step.JOB_ASKED);
        assertThat(ledger()).as("adopted, and in the queue").containsExactly("ABANDONED", "ACCEPTED");

        device.holdQueue(false);
        restartUntil(Step.RESULT_ASKED);
        assertThat(trial.shotsStored()).as("run, and not stored").isZero();

        bench.worker.restart();
        trial.assertPaidOnce();
        assertThat(trial.statuses()).containsExactly("Completed");
    }

    @Test
    @Order(2)
    void outagesOfPostgresAndKafkaAreWaitedOutAndAStoredResultOutlivesItsWorker(Trial during) throws SQLException {
        StandInDevice device = trial.ownDevice();
        device.holdQueue(true);
        long deadLetters = deadLetters();
        CompletableFuture<Void> databaseGone = new CompletableFuture<>();
        bench.ibm.once(Step.JOB_ACCEPTED, () -> {
            Cluster.kill(bench.cluster.postgres());
            databaseGone.complete(null);
        });
        trial.start();
        databaseGone.orTimeout(90, TimeUnit.SECONDS).join();
        during.start();
        await().until(() -> bench.worker.api().get("/q/health/ready").status() == 503);
        bench.cluster.postgres().restart();
        during.assertPaidOnce();

        Cluster.kill(bench.cluster.kafka());
        CompletableFuture<Void> broker = new CompletableFuture<>();
        device.holdQueue(false);
        await().until(() -> ledger().equals(List.of("ENDED")));
        assertThat(bench.worker.api().get("/q/health/ready").status()).isEqualTo(503);
        Cluster.kill(bench.worker);
        assertThat(trial.shotsStored()).as("stored, and not reported").isZero();
        broker.completeAsync(
                () -> {
                    bench.cluster.kafka().restart();
                    return null;
                },
                task -> new Thread(task).start());
        bench.worker.restart();
        broker.join();

        trial.assertPaidOnce();
        assertThat(deadLetters()).isEqualTo(deadLetters);
    }

    @Test
    @Order(3)
    void twoWorkersShareTheRateLimitPayOnceAndOneFinishesWithExecutorWhenTheOtherDies() {
        Service second =
                bench.startWorker(Map.of("PHASEWALK_IBM_PROGRAM", "executor")).join();
        trial.startTogether(2, 2, 2);
        // Which worker takes a turn is chance, so bursts above the rate limit go on until both have sent.
        Set<String> programs = new HashSet<>();
        for (int burst = 0; burst < 20 && programs.size() < 2; burst++) {
            List<Trial> trials =
                    Stream.generate(() -> new Trial(bench)).limit(8).toList();
            trials.forEach(each -> each.send(each.start()));
            trials.forEach(each -> each.retry(false));
            trials.forEach(Trial::assertPaidOnce);
            trials.forEach(each -> each.providerJobs().forEach(job -> programs.add(job.program())));
        }
        assertThat(programs).containsExactlyInAnyOrder("sampler", "executor");
        assertThat(bench.ibm.rateRefusals()).isZero();

        Cluster.kill(bench.worker);
        trial.control(Control.Intent.RUN);
        trial.assertPaidOnce();
        assertThat(trial.providerJobs()).extracting(JobRecord::program).containsExactly("executor");
        assertThat(second.api().get("/q/metrics").text())
                .contains("phasewalk_ibm_backlog_executions", "phasewalk_retries_total");
    }

    private void restartUntil(Step step) {
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<Void> killed = killAt(step, started);
        bench.worker.restart();
        started.complete(null);
        killed.join();
    }

    private CompletableFuture<Void> killAt(Step step) {
        return killAt(step, CompletableFuture.completedFuture(null));
    }

    private CompletableFuture<Void> killAt(Step step, CompletableFuture<Void> started) {
        CompletableFuture<Void> killed = new CompletableFuture<>();
        bench.ibm.once(step, () -> {
            started.join();
            Cluster.kill(bench.worker);
            killed.complete(null);
            if (step == Step.JOB_RECEIVED) {
                throw new IllegalStateException("the request never left the worker");
            }
        });
        return killed.orTimeout(90, TimeUnit.SECONDS);
    }

    private List<String> ledger() throws SQLException {
        List<String> states = new ArrayList<>();
        try (var connection = bench.cluster.connect();
                var query = connection.prepareStatement(
                        "select state from ibmq.provider_job where campaign = ? order by created_at")) {
            query.setObject(1, trial.id);
            try (var rows = query.executeQuery()) {
                while (rows.next()) {
                    states.add(rows.getString(1));
                }
            }
        }
        return states;
    }

    private long deadLetters() {
        return bench.records()
                .filter(record -> record.topic().equals(Topics.DEAD_LETTERS))
                .count();
    }
}

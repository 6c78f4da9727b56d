package org.phasewalk.acceptance.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.acceptance.SampleRequests.DELTA;
import static org.phasewalk.acceptance.SampleRequests.scan;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.phasewalk.acceptance.SampleRequests;
import org.phasewalk.acceptance.StandInSetup;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.rig.ServiceProcess;
import org.phasewalk.rig.TopicClient;
import org.phasewalk.schema.Topics;
import org.phasewalk.stack.process.Server;
import org.phasewalk.standin.Fault;
import org.phasewalk.standin.StandIn;

/**
 * Whatever is killed, a campaign that got its 202 ends with the result of an undisturbed run. The seed fixes the
 * victims and the pauses; {@code -Dfaults.kills} and {@code -Dfaults.seed} choose another run.
 */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FaultIT {
    private static final int KILLS = Integer.getInteger("faults.kills", 7);
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int MAX_DOWN_AT_ONCE = 2;
    private static final Executor OWN_THREAD = task -> new Thread(task).start();

    private static final String IDEAL = scan(600) + "shots: 20001\nseed: 1";
    private static final String NOISY = DELTA + "backend: sim:tee\nmitigation: [reference, zne]\nseed: 2";
    private static final String HARDWARE = scan(3) + "shots: 16384\nseed: 3\nbackend: " + StandInSetup.BACKEND;
    private static final List<String> REQUESTS = List.of(IDEAL, HARDWARE, NOISY, SampleRequests.ITERATIVE + "seed: 4");

    /** Which device runs what depends on the moment, so this one has no undisturbed result to equal. */
    private static final String SPREAD =
            scan(1) + "shots: 1536\nseed: 5\ntiles: 3\nbackends: [ibm:standin_heavyhex, ibm:standin_second]";

    /** One of these meets the provider with each kill. None makes an execution fail. */
    private static final List<Fault> PROVIDER_FAULTS = List.of(
            Fault.UNAUTHORIZED_AFTER_ACCEPTANCE, Fault.TOO_MANY_AFTER_ACCEPTANCE, Fault.LOST_REPLY, Fault.LATE_USAGE);

    /** These come with every seventh kill only, since a campaign rightly fails once even one execution is too large. */
    private static final List<Fault> TOO_LARGE =
            List.of(Fault.CONTROL_MEMORY, Fault.TOO_MANY_PUBS, Fault.TOO_MANY_CIRCUITS);

    private final Cluster cluster = new Cluster("faults", Cluster.QUICK_START);
    private final TopicClient topicClient = new TopicClient(cluster);
    private final StandIn standIn = StandInSetup.standIn();
    private final Map<String, JsonNode> undisturbed = new HashMap<>();
    private List<ServiceProcess> services;
    private Api api;

    @BeforeAll
    void startAndRunUndisturbed() {
        standIn.addDevice("standin_second", SyntheticDevices.all().get(2));
        Map<String, String> eager = Map.of(
                "PHASEWALK_LOST_JOBS_EVERY", "1s",
                "PHASEWALK_LOST_JOBS_SIMULATOR_GRACE", "3s",
                "PHASEWALK_LOST_JOBS_HARDWARE_GRACE", "10s");
        services = Stream.of(
                        cluster.start("orchestrator", eager),
                        cluster.start("orchestrator", eager),
                        cluster.start(
                                "worker-sim",
                                Map.of(
                                        "PHASEWALK_WORKER_STATE",
                                        cluster.scratch("first").toString())),
                        cluster.start(
                                "worker-sim",
                                Map.of(
                                        "PHASEWALK_WORKER_STATE",
                                        cluster.scratch("second").toString())),
                        cluster.start("worker-ibmq", StandInSetup.workerSettings(standIn)))
                .map(CompletableFuture::join)
                .toList();
        api = services.get(0).api();
        await().atMost(Api.TIMEOUT).until(() -> api.get("/v1/backends").text().contains("ibm:standin_tee"));
        REQUESTS.forEach(request -> undisturbed.put(request, api.awaitResult(api.submit(request))));
    }

    @AfterEach
    void nothingWasDeadLetteredOrPaidForTwice() throws SQLException {
        assertThat(api.items("/v1/dead-letters")).isEmpty();
        assertThat(standIn.shotsRun())
                .isPositive()
                .isEqualTo(cluster.number("select sum(shots) from execution where provider_job is not null"));
        await().atMost(Api.TIMEOUT)
                .untilAsserted(() -> assertThat((double) cluster.number("select sum(qpu_seconds) from campaign"))
                        .isEqualTo(standIn.secondsBilled()));
    }

    @AfterAll
    void stop() throws IOException {
        topicClient.close();
        cluster.close();
        standIn.close();
    }

    @Test
    void everyCampaignEndsUndisturbedThoughEveryProcessIsKilledAndMessagesAreRepeated() throws Exception {
        long before = cluster.number("select count(*) from campaign");
        MessageDuplicator duplicator = new MessageDuplicator(topicClient, SEED);
        ContinuousSubmitter submitter = new ContinuousSubmitter(
                List.of(api, services.get(1).api()),
                Stream.concat(Stream.of(SPREAD), REQUESTS.stream()).toList());
        CompletableFuture<List<ContinuousSubmitter.Accepted>> submissions =
                CompletableFuture.supplyAsync(submitter::submit, OWN_THREAD);

        try {
            killAndRestart(new Random(SEED));
        } finally {
            submitter.stop();
        }

        List<ContinuousSubmitter.Accepted> accepted = submissions.join();
        awaitRecovery();
        assertThat(accepted).hasSizeGreaterThanOrEqualTo(REQUESTS.size());
        accepted.forEach(submission -> assertEndsUndisturbed(submission.campaign(), submission.request()));
        assertThat(cluster.number("select count(*) from campaign") - before).isEqualTo(accepted.size());
        assertThat(duplicator.repeated()).isPositive();
        System.out.printf(
                "%d kills, %d campaigns, %d repeated messages, %d provider jobs, %.0f s billed%n",
                KILLS, accepted.size(), duplicator.repeated(), standIn.jobs().size(), standIn.secondsBilled());
    }

    @Test
    void submissionsAreAcceptedWhileKafkaIsDownAndGet503WhilePostgresIs() {
        Cluster.kill(cluster.kafka());
        String accepted = api.submit(NOISY);
        assertThat(api.get("/q/health/ready").status()).isEqualTo(503);
        assertThat(api.get("/q/health/group/api").status()).isEqualTo(200);

        cluster.postgres().close();
        cluster.kafka().restart();
        assertThat(api.post("/v1/campaigns", NOISY).expect(503).header("Retry-After"))
                .isNotEmpty();
        assertThat(api.get("/q/health/ready").status()).isEqualTo(503);
        assertThat(api.get("/q/health/group/api").status()).isEqualTo(503);
        assertThat(api.get("/q/health/live").status()).isEqualTo(200);

        cluster.postgres().restart();
        awaitRecovery();
        assertEndsUndisturbed(accepted, NOISY);
    }

    @Test
    void jobsOnAWipedTopicAreSentAgain() throws SQLException {
        List<ServiceProcess> simulators = services.subList(2, 4);
        simulators.forEach(Cluster::kill);
        String campaign = api.submit(IDEAL);
        await().atMost(Api.TIMEOUT).until(() -> cluster.number("select count(*) from outbox") == 0);

        topicClient.deleteTopics(List.of(Topics.SIMULATOR_JOBS, Topics.RESULTS));
        simulators.parallelStream().forEach(Server::restart);

        assertEndsUndisturbed(campaign, IDEAL);
    }

    /** Each round kills every process once, in a new order. A restart overlaps with the next kill. */
    private void killAndRestart(Random random) throws InterruptedException {
        List<Server> victims = new ArrayList<>(services);
        victims.addAll(List.of(cluster.kafka(), cluster.postgres()));
        Map<Server, CompletableFuture<Void>> restarts = new HashMap<>();
        Semaphore room = new Semaphore(MAX_DOWN_AT_ONCE);
        for (int kill = 0; kill < KILLS; kill++) {
            if (kill % victims.size() == 0) {
                Collections.shuffle(victims, random);
            }
            Server victim = victims.get(kill % victims.size());
            restarts.getOrDefault(victim, CompletableFuture.completedFuture(null))
                    .join();
            room.acquire();
            Thread.sleep(random.nextInt(500, 3000));
            Cluster.kill(victim);
            disturbProvider(kill);
            restarts.put(
                    victim,
                    CompletableFuture.runAsync(victim::restart, OWN_THREAD)
                            .whenComplete((done, failure) -> room.release()));
        }
        restarts.values().forEach(CompletableFuture::join);
        standIn.device("standin_second").maintenance(false);
    }

    /** The front end blocks a payload once in a run, since campaigns repeat their payloads and each block is for good. */
    private void disturbProvider(int kill) {
        standIn.inject(kill == 4 ? Fault.BLOCKED_PAYLOAD : PROVIDER_FAULTS.get(kill % PROVIDER_FAULTS.size()), 1);
        if (kill % 7 == 5) {
            standIn.inject(TOO_LARGE.get(kill % TOO_LARGE.size()), 1);
        }
        standIn.device("standin_second").maintenance(kill % 5 == 3);
    }

    /** Every service is ready, and has had the time to drop its connections to a server that is gone. */
    private void awaitRecovery() {
        await().atMost(Api.TIMEOUT)
                .during(Duration.ofSeconds(1))
                .until(() -> services.stream()
                        .allMatch(
                                service -> service.api().get("/q/health/ready").status() == 200));
    }

    private void assertEndsUndisturbed(String campaign, String request) {
        JsonNode result = api.awaitResult(campaign);
        if (request.equals(SPREAD)) {
            assertThat(result.at("/usage/shots").asLong())
                    .isEqualTo(api.read(campaign).at("/progress/shots").asLong());
            // The tolerance is six standard deviations of the shots.
            assertThat(result.findValues("re"))
                    .allMatch(part -> Math.abs(part.path("value").asDouble()
                                    - part.path("exact").asDouble())
                            < 0.35);
            return;
        }
        for (String part : List.of("analysis", "usage", "warnings", "quantities")) {
            assertThat(result.path(part))
                    .as("%s of %s", part, campaign)
                    .isEqualTo(undisturbed.get(request).path(part));
        }
    }
}

package org.phasewalk.acceptance.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.acceptance.StandInSetup;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.Cluster;
import org.phasewalk.standin.JobRecord;
import org.phasewalk.standin.Options;
import org.phasewalk.standin.StandIn;
import org.phasewalk.standin.StandInDevice;

/** Campaigns on the stand-in, from the request to the bill, with tiles and with several devices. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HardwareCampaignIT {
    private static final String PAPER_WALK =
            "process: {type: correlated-walk, values: [-1, 1], p: [1/2, 2/3, 5/6, 1], q: [1/2, 1/3, 1/6, 0]}\nseed: 7\n";
    private static final String THREE_FREQUENCIES =
            PAPER_WALK + "estimate: [{type: characteristic-function, at: [0.3, 0.6, 0.9]}]\n";

    private final Cluster cluster = new Cluster("hardware", Cluster.QUICK_START);
    private final StandIn standIn = StandIn.start(new Options().seed(2).creationWindow(Duration.ofMillis(500)));
    private Api api;

    @BeforeAll
    void start() {
        Map<String, String> settings = StandInSetup.workerSettings(standIn);
        settings.put("PHASEWALK_IBM_DEVICE_INTERVAL", "2s");
        // A short allowance is spread over the jobs that have arrived, so the worker waits for them as it does by
        // default.
        settings.remove("PHASEWALK_IBM_GATHER_TIME");
        var services = List.of(
                cluster.start("orchestrator", Map.of()),
                cluster.start("worker-sim", Map.of()),
                cluster.start("worker-ibmq", settings));
        services.forEach(CompletableFuture::join);
        api = services.get(0).join().api();
        awaitOffer("standin_tee");
    }

    @AfterEach
    void restoreAccount() {
        standIn.keyValid(true);
        allow(Double.POSITIVE_INFINITY);
    }

    @AfterAll
    void stop() throws IOException {
        cluster.close();
        standIn.close();
    }

    @Test
    void thePapersWalkMeetsItsTargetOnFezAndItsPlanIsWithinAFifthOfTheBill() throws IOException {
        Path folder = Path.of(System.getProperty("phasewalk.outside-data"), "ibm-devices", "ibm_fez");
        assumeTrue(
                Files.isDirectory(folder),
                "ibm_fez is not in the folder that the property phasewalk.outside-data names");
        ObjectMapper json = new ObjectMapper();
        String backend = add(
                "standin_fez",
                new Snapshot(
                        json.readTree(folder.resolve("configuration.json").toFile()),
                        json.readTree(folder.resolve("properties.json").toFile())));
        String request = PAPER_WALK
                + "estimate: [{type: characteristic-function, period: 100, order: 25}]\naccuracy: 0.012\nbackend: "
                + backend;

        JsonNode plan = api.post("/v1/plans", request).expect(200).json();
        String campaign = api.submit(request);
        List<JsonNode> parts = parts(api.awaitResult(campaign));
        double billed = assertRecordedAsBilled(campaign);

        double error = Math.sqrt(parts.stream()
                .mapToDouble(part -> Math.pow(
                        part.path("value").asDouble() - part.path("exact").asDouble(), 2))
                .average()
                .orElseThrow());
        System.out.printf(
                Locale.ROOT,
                "%d tiles, %.0f s planned, %.0f s billed, RMS error %.4f, mean half-width %.4f, %d of %d covered%n",
                plan.path("tiles").asInt(),
                plan.path("qpuSeconds").asDouble(),
                billed,
                error,
                parts.stream()
                        .mapToDouble(HardwareCampaignIT::halfWidth)
                        .average()
                        .orElseThrow(),
                parts.stream().filter(HardwareCampaignIT::covers).count(),
                parts.size());
        assertThat(plan.path("check").asBoolean()).isTrue();
        assertThat(plan.path("suppression")).hasSize(2);
        assertThat(billed).isLessThanOrEqualTo(160);
        assertThat(plan.path("qpuSeconds").asDouble()).isCloseTo(billed, withinPercentage(20));
        assertThat(parts)
                .hasSize(102)
                .allMatch(part -> halfWidth(part) - part.path("bias").asDouble() <= 0.012);
        assertThat(parts.stream().filter(HardwareCampaignIT::covers).count()).isGreaterThan(91);
        assertThat(error).isLessThan(0.012);
    }

    @Test
    void rawCountsAreStoredByTileWithTheirQubitsAndReplayed() {
        String campaign = api.submit(THREE_FREQUENCIES + "shots: 4096\ntiles: 4\nbackend: "
                + add("standin_tiled", SyntheticDevices.all().get(2)));
        JsonNode result = api.awaitResult(campaign);
        List<JsonNode> qubits = api.items(campaign + "/tiles").stream()
                .map(tile -> tile.path("qubits"))
                .toList();

        assertRecordedAsBilled(campaign);
        assertThat(result.at("/usage/shots").asLong())
                .isEqualTo(providerJobs(campaign).mapToLong(JobRecord::shotsRun).sum());
        assertThat(qubits).hasSize(4);
        assertThat(api.items(campaign + "/executions")).allSatisfy(execution -> {
            assertThat(execution.path("tiles")).map(tile -> tile.path("qubits")).isEqualTo(qubits);
            assertThat(execution.path("tiles"))
                    .map(tile -> tile.path("counts")
                            .valueStream()
                            .mapToInt(JsonNode::asInt)
                            .sum())
                    .containsOnly(execution.path("shots").asInt());
        });
        assertThat(parts(result)).allMatch(HardwareCampaignIT::covers);
        assertThat(api.awaitResult(api.post(campaign + "/replay").expect(202).header("Location"))
                        .at("/replay/models"))
                .hasSize(2)
                .allMatch(model -> model.path("modelError").asDouble() > 0);
    }

    @Test
    void twoDevicesShareACampaignAndEachHasItsOwnAnswer() {
        String campaign =
                api.submit(THREE_FREQUENCIES + "shots: 4096\nbackends: [ibm:standin_bowtie, ibm:standin_tee]");
        JsonNode result = api.awaitResult(campaign);

        assertRecordedAsBilled(campaign);
        assertThat(result.path("devices"))
                .map(device -> device.path("backend").asText())
                .containsExactly("ibm:standin_bowtie", "ibm:standin_tee");
        assertThat(result.path("devices")
                        .valueStream()
                        .mapToLong(device -> device.path("shots").asLong())
                        .sum())
                .isEqualTo(result.at("/usage/shots").asLong());
        assertThat(result.path("devices"))
                .allSatisfy(device -> assertThat(parts(device))
                        .hasSize(6)
                        .allMatch(part -> part.path("resolved").asBoolean()
                                && part.path("bias").isNumber()));
        assertThat(parts(result)).allMatch(HardwareCampaignIT::covers);
        assertThat(api.items("/v1/campaigns?backend=ibm:standin_tee"))
                .anyMatch(listed -> campaign.endsWith(listed.path("id").asText()));
        assertThat(api.awaitResult(api.post(campaign + "/replay").expect(202).header("Location"))
                        .path("devices"))
                .hasSize(2);
    }

    @Test
    void aDeviceWhoseGatesDieIsCompiledForAgainAndOneThatNoLongerFitsIsDropped() {
        List<String> backends = List.of(
                add("standin_mended", SyntheticDevices.all().get(2)),
                add("standin_broken", SyntheticDevices.all().get(2)));
        StandInDevice mended = standIn.device("standin_mended");
        StandInDevice broken = standIn.device("standin_broken");
        List.of(mended, broken).forEach(device -> device.holdQueue(true));
        String campaign = api.submit(THREE_FREQUENCIES + "shots: 1024\ntiles: 2\nbackends: " + backends);
        await().atMost(Api.TIMEOUT).until(() -> providerJobs(campaign).count() == 2);

        List<Integer> tile = api.items(campaign + "/tiles")
                .get(1)
                .path("qubits")
                .valueStream()
                .map(JsonNode::asInt)
                .toList();
        List<List<Integer>> links = CalibrationReader.read(mended.snapshot()).device().coupling().stream()
                .filter(pair -> pair.get(0) < pair.get(1))
                .toList();
        links.stream().filter(tile::containsAll).forEach(pair -> mended.killLink(pair.get(0), pair.get(1)));
        broken.killEveryLink();
        await().atMost(Api.TIMEOUT)
                .until(() -> api.items(campaign + "/tiles").size() == 6
                        && api.read(campaign).path("warnings").toString().contains("standin_broken gets no more work"));
        mended.holdQueue(false);
        JsonNode result = api.awaitResult(campaign);

        assertRecordedAsBilled(campaign);
        assertThat(result.path("devices"))
                .map(device -> device.path("backend").asText())
                .containsExactly("ibm:standin_mended");
        assertThat(api.items(campaign + "/executions"))
                .allMatch(execution -> execution.path("compilation").asInt() == 2);
        assertThat(parts(result)).allMatch(HardwareCampaignIT::covers);
    }

    @Test
    void aPlanAboveTheAllowanceSaysSoRunsAPartOfEveryFrequencyAndGoesOnLater() {
        allow(30);
        String request = PAPER_WALK
                + "estimate: [{type: characteristic-function, period: 20, order: 10}]\nshots: 8192\nbackend: ibm:standin_tee";

        JsonNode plan = api.post("/v1/plans", request).expect(200).json();
        String campaign = api.submit(request);
        await().atMost(Api.TIMEOUT)
                .until(() -> api.read(campaign).path("reason").asText().contains("exhausted"));
        long run = providerJobs(campaign).mapToLong(JobRecord::shotsRun).sum();
        await().atMost(Api.TIMEOUT)
                .until(() -> api.read(campaign).at("/progress/shotsDone").asLong() == run);
        JsonNode partial = api.read(campaign + "/result?partial=true");
        Map<String, Long> shotsByPart = api.items(campaign + "/circuits").stream()
                .filter(circuit -> circuit.path("role").asText().equals("experiment"))
                .collect(Collectors.groupingBy(
                        circuit -> circuit.at("/purpose/frequency")
                                + circuit.at("/purpose/axis").asText(),
                        Collectors.summingLong(circuit -> circuit.path("counts")
                                .valueStream()
                                .mapToLong(JsonNode::asLong)
                                .sum())));
        allow(1000);

        assertThat(plan.path("qpuSecondsLeft").asDouble()).isEqualTo(30);
        assertThat(api.read(campaign).path("warnings").toString()).contains("the IBM instance has 30 s left");
        assertThat(shotsByPart.values()).hasSize(42).allMatch(shots -> shots >= 8192 / 16);
        // The spread of two blocks of twirls is now and then very wide, so the median is judged.
        assertThat(parts(partial).stream()
                        .map(HardwareCampaignIT::halfWidth)
                        .sorted()
                        .toList()
                        .get(21))
                .isLessThan(0.2);
        assertThat(api.awaitResult(campaign).at("/usage/shots")).isEqualTo(plan.path("shots"));
        assertRecordedAsBilled(campaign);
    }

    @Test
    void theFirstContactAsksRunsOneTinyJobAndPrintsNoSecret(@TempDir Path directory) throws Exception {
        LauncherDriver user = new LauncherDriver(directory);
        String server = api.server().toString();
        int before = standIn.jobs().size();

        LauncherDriver.Outcome unasked = user.run("check-ibm", "--server", server);
        assertThat(standIn.jobs()).hasSize(before);
        LauncherDriver.Outcome run = user.run("check-ibm", "--device", "standin_tee", "--yes", "--server", server);
        standIn.keyValid(false);
        await().atMost(Api.TIMEOUT).until(() -> !api.get("/v1/backends").text().contains("ibm:"));
        LauncherDriver.Outcome revoked = user.run("check-ibm", "--yes", "--server", server);

        assertThat(List.of(unasked.status(), run.status(), revoked.status()))
                .as(run.out() + run.err())
                .containsExactly(2, 0, 1);
        assertThat(unasked.err()).contains("Add --yes");
        assertThat(run.out())
                .containsPattern("key +ok")
                .containsPattern("device +ok: standin_tee")
                .containsPattern("counts +ok");
        assertThat(standIn.jobs()).hasSize(before + 1).last().satisfies(job -> {
            assertThat(job.seconds()).isEqualTo(3);
            assertThat(job.executions()).isGreaterThan(job.circuits().size());
        });
        assertThat(revoked.out()).containsPattern("key +failed: the API key is not accepted");
        assertThat(run.out() + revoked.out())
                .doesNotContain(standIn.environment().get("IBM_QUANTUM_API_KEY"), "crn:", "stand-in-token");
    }

    private String add(String device, Snapshot model) {
        standIn.addDevice(device, model);
        awaitOffer(device);
        return "ibm:" + device;
    }

    private void awaitOffer(String device) {
        await().atMost(Api.TIMEOUT).until(() -> api.get("/v1/backends").text().contains("ibm:" + device));
    }

    /** Returns once the orchestrator knows of the allowance. */
    private void allow(double seconds) {
        standIn.secondsLeft(seconds);
        Instant since = Instant.now();
        await().atMost(Api.TIMEOUT)
                .until(() -> Instant.parse(
                                api.read("/v1/provider").path("reportedAt").asText())
                        .isAfter(since));
    }

    private Stream<JobRecord> providerJobs(String campaign) {
        return standIn.jobs().stream()
                .filter(job ->
                        job.tags().contains("phasewalk-campaign-" + campaign.substring(campaign.lastIndexOf('/') + 1)));
    }

    private double assertRecordedAsBilled(String campaign) {
        double billed = providerJobs(campaign).mapToDouble(JobRecord::seconds).sum();
        await().atMost(Api.TIMEOUT)
                .untilAsserted(
                        () -> assertThat(api.read(campaign).path("qpuSeconds").asDouble())
                                .isPositive()
                                .isEqualTo(billed));
        return billed;
    }

    private static List<JsonNode> parts(JsonNode result) {
        return result.at("/quantities/0/points")
                .valueStream()
                .flatMap(point -> Stream.of(point.path("re"), point.path("im")))
                .toList();
    }

    private static double halfWidth(JsonNode part) {
        return (part.path("high").asDouble() - part.path("low").asDouble()) / 2;
    }

    private static boolean covers(JsonNode part) {
        return part.path("low").asDouble() <= part.path("exact").asDouble()
                && part.path("exact").asDouble() <= part.path("high").asDouble();
    }
}

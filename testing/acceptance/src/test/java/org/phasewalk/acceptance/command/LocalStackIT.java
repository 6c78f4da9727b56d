package org.phasewalk.acceptance.command;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.phasewalk.rig.Api;

/** The paper's experiments through {@code ./phasewalk}, on the stack that it starts. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LocalStackIT {
    private static final List<String> SERVICES = List.of("postgres", "kafka", "orchestrator", "worker-sim");

    private static LauncherDriver launcher;
    private static LauncherDriver.RunningStack stack;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        // Under root, PostgreSQL runs as another user, who must be able to reach its directory.
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx--x--x"));
        launcher = new LauncherDriver(directory);
        stack = launcher.up();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        stack.process().destroy();
        stack.process().waitFor();
    }

    /**
     * Each part of φ has a variance of (1 − mean²)/32768, so the RMS error is near 0.007. Over 402 values it scatters
     * by 4%, and the bounds lie about five such deviations away.
     */
    @Test
    @Tag("slow")
    void thePapersWalkIsMeasuredToItsShotNoise() throws Exception {
        JsonNode result =
                launcher.run("run", "examples/paper-walk.yaml", "--json").json();

        assertThat(result.at("/usage/circuits").asInt()).isEqualTo(402);
        assertThat(result.at("/usage/executions").asInt()).isEqualTo(1608);
        assertThat(result.at("/usage/shots").asLong()).isEqualTo(402L * 32768);
        JsonNode points = result.at("/quantities/0/points");
        double squares = points.valueStream()
                .flatMap(point -> Stream.of(point.path("re"), point.path("im")))
                .mapToDouble(part -> Math.pow(
                        part.path("value").asDouble() - part.path("exact").asDouble(), 2))
                .sum();
        assertThat(points).hasSize(201);
        assertThat(Math.sqrt(squares / points.size())).isBetween(0.0055, 0.0082);
    }

    @Test
    void thePapersDeltasLieWithinTheirIntervals() throws Exception {
        JsonNode result = launcher.run("run", "examples/delta.yaml", "--json").json();

        assertThat(result.at("/usage/shots").asLong()).isLessThanOrEqualTo(40_000);
        assertCovers(atStrike(result, 110), 0.913722);
        assertCovers(atStrike(result, 25), 1.0);
        assertThat(result.at("/quantities/0/points"))
                .hasSize(12)
                .allSatisfy(point -> assertThat(point.path("high").asDouble()
                                - point.path("low").asDouble())
                        .isLessThanOrEqualTo(0.01));
        assertThat(launcher.run("result", result.path("campaign").asText().substring(0, 8))
                        .out())
                .contains("0.9137");
    }

    /** The tolerance is four standard errors of the series at 8,192 shots, which are below 0.005. */
    @Test
    @Tag("slow")
    void thePapersSeriesShowsItsBiasAndSaysSo() throws Exception {
        JsonNode result =
                launcher.run("run", "examples/paper-delta.yaml", "--json").json();

        assertThat(atStrike(result, 25).path("value").asDouble()).isCloseTo(0.7387, within(0.02));
        assertThat(result.path("warnings").toString()).contains("bias");
    }

    /** At a confidence of 99.99%, the forty or so intervals all hold for 99.5% of seeds. */
    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> theReferenceValuesHold() throws IOException {
        Path file = LauncherDriver.ROOT.resolve("testing/data/reference-values.json");
        return new ObjectMapper()
                .readTree(file.toFile())
                .path("processes")
                .valueStream()
                .map(reference -> DynamicTest.dynamicTest(reference.path("name").asText(), () -> check(reference)));
    }

    private static void check(JsonNode reference) {
        ObjectNode request = ((ObjectNode) reference.path("request")).put("seed", 1);
        request.putObject("accuracy").put("error", 0.02).put("confidence", 0.9999);
        JsonNode points =
                stack.api().awaitResult(stack.api().submit(request.toString())).at("/quantities/0/points");
        assertThat(points).hasSameSizeAs(reference.path("exact"));
        for (int position = 0; position < points.size(); position++) {
            JsonNode truth = reference.path("exact").get(position);
            JsonNode point = points.get(position);
            if (truth.has("re")) {
                assertCovers(point.path("re"), truth.path("re").asDouble());
                assertCovers(point.path("im"), truth.path("im").asDouble());
            } else {
                assertCovers(point, (truth.isObject() ? truth.path("value") : truth).asDouble());
            }
        }
    }

    @Test
    @Tag("slow")
    void badInputExitsWithTwoAndNamesTheField() throws Exception {
        LauncherDriver.Outcome outcome =
                launcher.run("submit", launcher.file(TWO_CIRCUITS + "shots: -1").toString());

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("shots").doesNotContain("\tat ");
    }

    @Test
    @Tag("slow")
    void aSecondStackOnTheSameDataSaysThatOneIsRunning() throws Exception {
        LauncherDriver.Outcome second = launcher.run("up", "--port", "0");

        assertThat(second.out() + second.err())
                .contains("running", stack.api().server().toString());
    }

    @Test
    @Tag("slow")
    void withoutTokensOtherSitesPagesAndNamesAreRefused() throws IOException {
        URI server = stack.api().server();
        stack.api()
                .with("Origin", "http://elsewhere.example")
                .post("/v1/campaigns", TWO_CIRCUITS)
                .expect(403);
        stack.api()
                .with("Origin", server.toString())
                .post("/v1/plans", TWO_CIRCUITS)
                .expect(200);

        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            String call = "GET /v1/campaigns HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(call.getBytes(US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    @Tag("slow")
    @Order(Integer.MAX_VALUE - 1)
    void aServiceThatDiesIsStartedAgain() throws IOException {
        ProcessHandle worker = launcher.service("worker-sim");
        worker.destroyForcibly();
        await().atMost(Api.TIMEOUT).until(() -> !worker.isAlive());

        assertThat(stack.api()
                        .awaitEnd(stack.api().submit(TWO_CIRCUITS))
                        .path("state")
                        .asText())
                .isEqualTo("completed");
    }

    @Test
    @Tag("slow")
    @Order(Integer.MAX_VALUE)
    void aResultIsUnchangedAfterTheLauncherIsKilledAndTheNextCommandLeavesNothingRunning() throws Exception {
        JsonNode before = stack.api().awaitResult(stack.api().submit(TWO_CIRCUITS));
        List<ProcessHandle> services = new ArrayList<>();
        for (String name : SERVICES) {
            services.add(launcher.service(name));
            assertThat(launcher.data().resolve("logs/" + name + ".log")).isNotEmptyFile();
        }

        stack.process().destroyForcibly().waitFor();
        JsonNode after = launcher.run("result", before.path("campaign").asText(), "--json")
                .json();

        assertThat(after).isEqualTo(before);
        assertThat(services).noneMatch(ProcessHandle::isAlive);
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.contains(launcher.data().toString()));
    }

    private static JsonNode atStrike(JsonNode result, double strike) {
        return result.at("/quantities/0/points")
                .valueStream()
                .filter(point -> point.path("strike").asDouble() == strike)
                .findFirst()
                .orElseThrow();
    }

    /** The truth is given to six or more decimals. */
    private static void assertCovers(JsonNode estimate, double truth) {
        assertThat(estimate.path("exact").asDouble()).isCloseTo(truth, within(1e-6));
        assertThat(truth)
                .isBetween(
                        estimate.path("low").asDouble() - 1e-6,
                        estimate.path("high").asDouble() + 1e-6);
    }
}

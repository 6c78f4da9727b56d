package org.phasewalk.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Map<String, String> headers = new HashMap<>();
    private StandIn standIn;

    @AfterEach
    void stop() {
        standIn.close();
    }

    @Test
    void everyCallNeedsATokenTheInstanceAndTheVersion() throws Exception {
        start(new Options());
        assertThat(call("/api/v1/backends", null).statusCode()).isEqualTo(200);

        Map.of("Authorization", 401, "Service-CRN", 404, "IBM-API-Version", 400).forEach((header, status) -> {
            String value = headers.remove(header);
            assertThat(call("/api/v1/backends", null).statusCode()).as(header).isEqualTo(status);
            headers.put(header, value);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``      | {"private": true}                      | 400
            ``      | {"cost": 10801}                        | 400
            ``      | {"cost": 1.5}                          | 400
            ``      | {"tags": ["","","","","","","","",""]} | 400
            ``      | {"backend": "ibm_nowhere"}             | 404
            ``      | {"program_id": "executor"}             | 400
            /params | {"resilience_level": 1}                | 400
            /params | {"options": {"optimization_level": 1}} | 400
            /params | {"pubs": []}                           | 400
            /params | {"pubs": [["a", null, 1], ["b", null, 2]]} | 400
            """)
    void aMalformedJobIsRefusedAtOnce(String place, String change, int status) throws Exception {
        start(new Options());
        ObjectNode job = job("standin_bowtie", "x $0;", 1, 10);
        ((ObjectNode) job.at(place)).setAll((ObjectNode) StandInExchange.JSON.readTree(change));

        assertThat(call("/api/v1/jobs", job.toString()).statusCode()).isEqualTo(status);
        assertThat(standIn.jobs()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standin_bowtie | h $0;                                                    | 10       | Failed    | 1517
            standin_bowtie | cx $0, $4;                                               | 10       | Failed    | 1517
            standin_bowtie | x $5;                                                    | 10       | Failed    | 1517
            standin_bowtie | id $0;                                                   | 10       | Failed    | 1506
            standin_tee    | ecr $1, $0;                                              | 10       | Failed    | 1506
            standin_tee    | gate ecr a, b { s a; sx b; cx a, b; x a; } ecr $0, $1;   | 10       | Failed    | 1517
            standin_tee    | gate ecr a, b { s a; sx b; cx a, b; x a; } ecr $1, $0;   | 10       | Completed | 0
            standin_bowtie | x $0;                                                    | 10000001 | Failed    | 1520
            standin_bowtie | x $0;                                                    | 1000000  | Cancelled | 1305
            """)
    void aWrongCircuitIsAcceptedAndThenFails(String device, String gates, int shots, String status, int code)
            throws Exception {
        start(new Options());
        JsonNode state =
                json("/api/v1/jobs/" + run(job(device, gates, 1, shots))).path("state");

        assertThat(state.path("status").asText()).isEqualTo(status);
        assertThat(state.path("reason_code").asInt()).isEqualTo(code);
        assertThat(standIn.shotsRun()).isEqualTo(code == 0 ? shots : 0);
    }

    @Test
    void aRowBindsTheInputsThatAreUsedInTheOrderOfTheirSortedNames() throws Exception {
        start(new Options());
        ObjectNode job = job(
                "standin_bowtie",
                "input float[64] p2; input float[64] p10; input float[64] idle; sx $0; rz(p2 + 2*p10) $0; sx $0;",
                1,
                100);
        ArrayNode pub = (ArrayNode) job.at("/params/pubs/0");
        pub.set(1, StandInExchange.JSON.readTree("[[3.14159, 0], [0, 3.14159]]"));

        JsonNode rows = samples(job).get(0);
        pub.set(1, StandInExchange.JSON.readTree("[[0, 0, 0]]"));

        assertThat(rows)
                .map(row -> row.valueStream()
                                .filter(sample -> sample.asText().equals("0x1"))
                                .count()
                        > 50)
                .containsExactly(true, false);
        assertThat(json("/api/v1/jobs/" + run(job)).at("/state/reason").asText())
                .isEqualTo("3 values were given for 2 inputs.");
    }

    /** 10,000 shots of 250 µs rest, 8 µs initialisation and about 3.4 µs readout are 2.6 s. */
    @Test
    void aJobCostsTwoSecondsAndItsShotsRoundedUpAndMoreThanAHundredPubsFail() throws Exception {
        start(new Options());
        run(job("standin_bowtie", "", 100, 100));

        assertThat(standIn.secondsBilled()).isEqualTo(5);
        assertThat(json("/api/v1/jobs/" + run(job("standin_bowtie", "", 101, 1)))
                        .at("/state/reason_code")
                        .asInt())
                .isEqualTo(1336);
    }

    @Test
    void aMockDeviceGivesRandomBitsAndTakesNothingFromThePlan() throws Exception {
        start(new Options());
        standIn.secondsLeft(0);

        long ones = samples(job("mock_standin", "", 1, 10_000))
                .get(0)
                .valueStream()
                .filter(sample -> sample.asText().equals("0x1"))
                .count();

        // The tolerance is four standard deviations.
        assertThat(ones).isBetween(4800L, 5200L);
        assertThat(json("/api/v1/instances/usage")
                        .path("usage_consumed_seconds")
                        .asDouble())
                .isZero();
    }

    @Test
    void theSixthJobOfAMinuteIsRefused() throws Exception {
        start(new Options());
        String job = job("standin_bowtie", "x $0;", 1, 10).toString();

        assertThat(List.of(1, 2, 3, 4, 5, 6))
                .map(number -> call("/api/v1/jobs", job).statusCode())
                .containsExactly(200, 200, 200, 200, 200, 429);
    }

    @Test
    void shotsHaveTheDevicesNoiseWhichDriftsBetweenJobs() throws Exception {
        start(new Options().creationWindow(Duration.ZERO));
        double misread = standIn.device("standin_bowtie")
                .snapshot()
                .properties()
                .at("/qubits/0/4/value")
                .asDouble();
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();

        for (int job = 0; job < 16; job++) {
            long ones = samples(job("standin_bowtie", "", 1, 100_000))
                    .get(0)
                    .valueStream()
                    .filter(sample -> sample.asText().equals("0x1"))
                    .count();
            ratios.accept(ones / (100_000 * misread));
        }

        // The figure drifts by a tenth and shots move it by a fortieth. The tolerance is three standard errors.
        assertThat(ratios.getAverage()).isCloseTo(1, within(0.08));
        assertThat(ratios.getMax() - ratios.getMin()).isGreaterThan(0.2);
    }

    @Test
    void repeatsOfACircuitDifferUnlessAskedNotToAndASeedFixesThem() throws Exception {
        ObjectNode job = job("standin_bowtie", "sx $0;", 2, 5000);
        start(new Options().seed(3));
        List<JsonNode> first = samples(job);
        standIn.close();
        start(new Options().seed(3));
        assertThat(samples(job)).doesNotHaveDuplicates().isEqualTo(first);

        standIn.close();
        start(new Options().identicalRepeats());
        List<JsonNode> copies = samples(job);
        assertThat(samples(job)).containsOnly(copies.get(0));
    }

    @Test
    void aRehearsalIsSteeredOverHttpAndEarlierCalibrationsStayAvailable() throws Exception {
        start(new Options());
        String properties = "/api/v1/backends/standin_tee/properties";
        JsonNode original = json(properties);
        Instant before = Instant.now().minusMillis(1);

        assertThat(call("/stand-in/devices/standin_tee/kill-link?from=0&to=1", "")
                        .statusCode())
                .isEqualTo(204);
        assertThat(call("/stand-in/devices/standin_tee/kill-link?from=0&to=4", "")
                        .body())
                .contains("no gate joins");
        assertThat(call("/stand-in/faults/nonsense", "").body()).contains("lost-reply");
        assertThat(json(properties)).isNotEqualTo(original);
        assertThat(json(properties + "?updated_before=" + before)).isEqualTo(original);
        call("/stand-in/faults/server-error?times=1", "");
        assertThat(call(properties, null).statusCode()).isEqualTo(502);
        assertThat(call(properties, null).statusCode()).isEqualTo(200);
    }

    @Test
    void theCommandSaysWhenItsPortIsTaken() throws Exception {
        start(new Options());
        StringWriter errors = new StringWriter();
        String port = String.valueOf(URI.create(standIn.address()).getPort());

        assertThat(StandInMain.commandLine().setErr(new PrintWriter(errors)).execute("--port", port))
                .isEqualTo(2);
        assertThat(errors.toString()).contains("--port " + port + " cannot be used");
    }

    private void start(Options options) throws IOException {
        standIn = StandIn.start(options);
        headers.put("Content-Type", "application/x-www-form-urlencoded");
        String grant = call(
                        "/identity/token",
                        "grant_type=urn:ibm:params:oauth:grant-type:apikey&apikey=" + StandInAccount.KEY)
                .body();
        headers.putAll(Map.of(
                "Authorization",
                "Bearer "
                        + StandInExchange.JSON
                                .readTree(grant)
                                .path("access_token")
                                .asText(),
                "Content-Type",
                "application/json",
                "Service-CRN",
                StandInAccount.CRN,
                "IBM-API-Version",
                "2026-04-15"));
    }

    private static ObjectNode job(String device, String gates, int copies, int shots) {
        ObjectNode job = StandInExchange.JSON
                .createObjectNode()
                .put("program_id", "sampler")
                .put("backend", device)
                .put("cost", 60);
        ArrayNode pubs = job.putObject("params")
                .put("version", 2)
                .put("support_qiskit", false)
                .putArray("pubs");
        for (int copy = 0; copy < copies; copy++) {
            pubs.addArray()
                    .add("OPENQASM 3.0; include \"stdgates.inc\"; bit[1] c; " + gates + " c[0] = measure $0;")
                    .addNull()
                    .add(shots);
        }
        return job;
    }

    private String run(ObjectNode job) throws IOException {
        String id = StandInExchange.JSON
                .readTree(call("/api/v1/jobs", job.toString()).body())
                .path("id")
                .asText();
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> json("/api/v1/jobs/" + id + "/metrics")
                        .path("timestamps")
                        .has("finished"));
        return id;
    }

    private List<JsonNode> samples(ObjectNode job) throws IOException {
        return json("/api/v1/jobs/" + run(job) + "/results").findValues("samples");
    }

    private JsonNode json(String path) throws IOException {
        return StandInExchange.JSON.readTree(call(path, null).body());
    }

    /** A GET, or a POST if there is a body. */
    private HttpResponse<String> call(String path, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(standIn.address() + path));
        headers.forEach(request::header);
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}

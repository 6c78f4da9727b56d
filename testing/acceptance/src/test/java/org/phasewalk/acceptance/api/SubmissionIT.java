package org.phasewalk.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.phasewalk.acceptance.SampleRequests.DELTA;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.acceptance.SampleRequests;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.ApiResponse;

@ExtendWith(ApiFixture.Shared.class)
class SubmissionIT {
    private final ApiFixture fixture;
    private final Api api;

    SubmissionIT(ApiFixture fixture) {
        this.fixture = fixture;
        this.api = fixture.api;
    }

    static Stream<Arguments> badRequests() {
        String estimate = "estimate: [{type: characteristic-function, at: [1]}]\n";
        String independent = estimate + "process: {type: independent, steps: 2, values: %s, probabilities: %s}";
        return Stream.of(
                arguments(independent.formatted("[0, 1]", "[0.5, 0.6]"), "process.probabilities"),
                arguments(independent.formatted("[0, .nan]", "[0.5, 0.5]"), "process.values"),
                arguments(independent.formatted("[0, 1, 2]", "[0.5, 0.5]"), "process.probabilities"),
                arguments(TWO_CIRCUITS + "shoots: 100", "shoots"),
                arguments(TWO_CIRCUITS + "backend: abacus", "backend"),
                arguments(TWO_CIRCUITS + "backend: sim:no_such_device", "backend"),
                arguments(TWO_CIRCUITS + "backend: ibm:bowtie", "backend"),
                arguments(TWO_CIRCUITS + "shots: 1000\nbudget: {shots: 1999}", "budget"),
                arguments(TWO_CIRCUITS + "name: \"a\\0b\"", "name"));
    }

    @ParameterizedTest
    @MethodSource("badRequests")
    void aBadRequestIsRefusedByFieldAndNothingIsStored(String request, String field) throws SQLException {
        long before = fixture.cluster.number("select count(*) from campaign");

        for (String route : List.of("/v1/plans", "/v1/campaigns")) {
            ApiResponse reply = api.post(route, request).expect(400);
            assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
            assertThat(reply.json().path("field").asText()).startsWith(field);
            assertThat(reply.json().path("detail").asText()).startsWith(field);
        }
        assertThat(fixture.cluster.number("select count(*) from campaign")).isEqualTo(before);
    }

    @Test
    void anEmptyOrOversizedBodyIsRefused() {
        assertThat(api.post("/v1/campaigns").expect(400).json().path("detail").asText())
                .contains("empty");
        assertThat(api.post("/v1/campaigns", new byte[17 << 20]).expect(413).text())
                .contains("the limit is");
    }

    @Test
    void aPlanStoresNothingAndStatesWhatTheCampaignThenUses() throws SQLException {
        long before = fixture.cluster.number("select count(*) from campaign");
        JsonNode plan = api.post("/v1/plans", DELTA).expect(200).json();
        assertThat(fixture.cluster.number("select count(*) from campaign")).isEqualTo(before);

        JsonNode usage = api.awaitResult(api.submit(DELTA)).path("usage");

        for (String figure : List.of("circuits", "executions", "shots")) {
            assertThat(usage.path(figure).asLong())
                    .isPositive()
                    .isEqualTo(plan.path(figure).asLong());
        }
    }

    @Test
    void aDrawnSeedIsRecordedAndRepeatsTheCampaign() {
        String first = api.submit(TWO_CIRCUITS);
        JsonNode result = api.awaitResult(first);

        String again = api.submit(api.read(first + "/request").toString());

        assertThat(api.awaitResult(again).path("quantities")).isEqualTo(result.path("quantities"));
    }

    @Test
    void aRequestSavedByAnotherEditorGivesTheSameResult() {
        String clean = DELTA + "seed: 3\n";
        byte[] saved = clean.replace("\n", " \r\n").replace("seed", "Seed").getBytes(UTF_16);

        String campaign = api.post("/v1/campaigns", saved).expect(202).header("Location");

        assertThat(api.awaitResult(campaign).path("quantities"))
                .isEqualTo(api.awaitResult(api.submit(clean)).path("quantities"));
    }

    @Test
    void oneIdempotencyKeyGivesOneCampaignEvenInARace() {
        Api keyed = api.with("Idempotency-Key", "race");

        List<CompletableFuture<String>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> keyed.submit(TWO_CIRCUITS), task -> new Thread(task).start()))
                .limit(8)
                .toList();

        assertThat(calls.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(keyed.post("/v1/campaigns", DELTA)
                        .expect(422)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("Idempotency-Key");
    }

    @Test
    void plansThatWouldNotFitTheHeapTogetherTakeTurns() {
        String largest = SampleRequests.scan(299_999) + "shots: 1";

        List<CompletableFuture<ApiResponse>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> api.post("/v1/plans", largest), task -> new Thread(task).start()))
                .limit(5)
                .toList();

        assertThat(calls.stream()
                        .map(call ->
                                call.join().expect(200).json().path("circuits").asInt()))
                .containsOnly(1_199_998);
    }

    @Test
    void aNameStaysText() {
        String name = "<b>'); drop table campaign; -- ünï 🎲";

        String campaign = api.submit(TWO_CIRCUITS + "name: \"" + name + "\"");

        assertThat(api.read(campaign).path("name").asText()).isEqualTo(name);
    }

    @Test
    void campaignsAreListedNewestFirstInPagesAndFoundByAPrefix() {
        String older = api.awaitEnd(api.submit(TWO_CIRCUITS)).path("id").asText();
        String newer = api.awaitEnd(api.submit(TWO_CIRCUITS)).path("id").asText();

        JsonNode first = api.read("/v1/campaigns?limit=1&state=completed&backend=ideal");
        JsonNode second =
                api.read("/v1/campaigns?limit=1&after=" + first.path("next").asText());

        assertThat(first.at("/items/0/id").asText()).isEqualTo(newer);
        assertThat(second.at("/items/0/id").asText()).isEqualTo(older);
        assertThat(api.read("/v1/campaigns/" + newer.substring(0, 8)).path("id").asText())
                .isEqualTo(newer);
        assertThat(api.items("/v1/campaigns?backend=sim:unused")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/campaigns?limit=0, 400, limit",
        "/v1/campaigns?after=x, 400, after",
        "/v1/campaigns?state=done, 400, state",
        "/v1/campaigns?backend=%00, 400, backend",
        "/v1/campaigns/ab, 400, id",
        "/v1/campaigns/not-an-id/result, 404, no campaign",
        "/v1/campaigns/not-an-id/events, 404, no campaign",
        "/v1/devices/nowhere/audit, 404, no device",
        "/v1/devices/bowtie/audit?from=yesterday, 400, from",
        "/v1/nothing, 404, no route"
    })
    void aBadCallGetsAProblemDocument(String path, int status, String cause) {
        ApiResponse reply = api.get(path).expect(status);

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().path("detail").asText()).contains(cause);
    }

    @Test
    void theRoutesAndTheRequestAreDescribed() {
        assertThat(api.read("/q/openapi?format=json").path("paths").fieldNames())
                .toIterable()
                .contains("/v1/plans", "/v1/campaigns/{id}/events", "/v1/campaigns/{id}/circuits/{circuit}/qasm");
        assertThat(api.read("/v1/request-schema").path("properties").has("process"))
                .isTrue();
    }
}

package org.phasewalk.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasewalk.rig.Api;

/** The realistic model, suppression and checks, from a request to its result. */
@ExtendWith(ApiFixture.Shared.class)
class DeviceBiasIT {
    private static final String CHAIN = """
            process: {type: markov, steps: 4, values: [-1, 1], initial: [0.5, 0.5], transitions: [[0.8, 0.2], [0.3, 0.7]]}
            estimate: [{type: characteristic-function, at: [0.3, 0.9]}]
            backend: sim:bowtie
            noise: realistic
            shots: 4096
            """;

    private final Api api;

    DeviceBiasIT(ApiFixture fixture) {
        api = fixture.api;
    }

    @Test
    void aRareDefaultIsForecastToBeLimitedByTheDeviceAndItsIntervalCovers() throws IOException {
        String request = Files.readString(
                Path.of(System.getProperty("phasewalk.root"), "testing/data/cases/13-noisy-rare-default.yaml"));
        double truth = 1 - Math.pow(0.99, 10);

        JsonNode plan = api.post("/v1/plans", request).expect(200).json();
        JsonNode result = api.awaitResult(api.submit(request));
        JsonNode point = result.at("/quantities/0/points/0");

        assertThat(plan.path("warnings").toString()).contains("exceeds the accuracy", "adding zne would pay");
        assertThat(plan.at("/expectedBias/0/bias").asDouble())
                .isCloseTo(point.path("value").asDouble() - truth, within(0.01));
        assertThat(truth)
                .isBetween(point.path("low").asDouble(), point.path("high").asDouble());
        assertThat(point.path("bias").asDouble()).isGreaterThan(0.02);
        assertThat(result.path("limitedBy").asText()).isEqualTo("device");
    }

    @Test
    void aRealisticCampaignRecordsItsSuppressionAndRepeatsFromItsDrawnSeed() {
        String campaign = api.submit(CHAIN);
        JsonNode result = api.awaitResult(campaign);
        JsonNode again = api.awaitResult(
                api.submit(CHAIN + "seed: " + api.read(campaign).path("seed").asLong()));

        assertThat(again.path("quantities")).isEqualTo(result.path("quantities"));
        assertThat(api.items(campaign + "/circuits"))
                .map(circuit -> circuit.path("role").asText())
                .containsOnly("experiment", "reference", "readout", "check");
        assertThat(api.get(campaign + "/circuits/0/qasm").text())
                .contains("delay[")
                .doesNotContain("input")
                .isNotEqualTo(api.get(campaign + "/circuits/1/qasm").text());
    }

    @Test
    void theReplayOfARealisticCampaignReportsThatModelFirstAndTheBasicOneErrsLess() {
        String campaign = api.submit(CHAIN + "seed: 5");
        api.awaitResult(campaign);

        JsonNode models = api.awaitResult(
                        api.post(campaign + "/replay").expect(202).header("Location"))
                .at("/replay/models");

        assertThat(models).map(model -> model.path("noise").asText()).containsExactly("realistic", "basic");
        assertThat(models.at("/1/modelError").asDouble())
                .isPositive()
                .isLessThan(models.at("/0/modelError").asDouble());
    }
}

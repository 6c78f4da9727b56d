package org.phasewalk.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.phasewalk.acceptance.SampleRequests.DELTA;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.rig.Api;
import org.phasewalk.rig.ApiResponse;

@ExtendWith(ApiFixture.Shared.class)
class ResultsIT {
    private final ApiFixture fixture;
    private final Api api;

    ResultsIT(ApiFixture fixture) {
        this.fixture = fixture;
        this.api = fixture.api;
    }

    @Test
    void shotsAreSplitAtTheLimitAndMergedWithNoRemainderLost() {
        String campaign = api.submit(TWO_CIRCUITS + "shots: 20001");
        api.awaitResult(campaign);

        List<JsonNode> executions = api.items(campaign + "/executions");
        JsonNode circuit = api.items(campaign + "/circuits").get(0);

        assertThat(executions)
                .map(run -> run.path("shots").asInt())
                .containsExactly(8192, 8192, 3617, 8192, 8192, 3617);
        assertThat(circuit.path("role").asText()).isEqualTo("experiment");
        assertThat(circuit.at("/counts/0").asLong() + circuit.at("/counts/1").asLong())
                .isEqualTo(20001);
        assertThat(circuit.at("/counts/1").asLong())
                .isEqualTo(executions.stream()
                        .limit(3)
                        .mapToLong(run -> run.at("/counts/1").asLong())
                        .sum());
    }

    @Test
    void canonicalAmplitudeEstimationStoresEveryEvaluationBitAndCountsItsOracleCalls() {
        String campaign = api.submit(TWO_CIRCUITS + "method: canonical\nevaluationQubits: 3\nshots: 1000\nseed: 6");

        JsonNode result = api.awaitResult(campaign);

        JsonNode re = result.at("/quantities/0/points/0/re");
        assertThat(re.path("exact").asDouble())
                .isBetween(re.path("low").asDouble(), re.path("high").asDouble());
        assertThat(result.at("/usage/oracleCalls").asLong())
                .isEqualTo(15 * result.at("/usage/shots").asLong());
        assertThat(api.items(campaign + "/executions").get(0).path("counts").fieldNames())
                .toIterable()
                .isNotEmpty()
                .allMatch(bits -> bits.length() == 3);
    }

    @Test
    void aCircuitIsServedAsQasmWithItsNumbersBound() {
        String campaign = api.submit(TWO_CIRCUITS);

        String qasm = api.get(campaign + "/circuits/1/qasm").expect(200).text();

        assertThat(qasm).startsWith("OPENQASM 3");
        assertThat(QasmReader.read(qasm).parameters()).isEmpty();
        assertThat(api.get(campaign + "/circuits/2/qasm").status()).isEqualTo(404);
    }

    @Test
    void eventsFollowACampaignToItsEnd() {
        String events = api.get(api.submit(DELTA) + "/events").expect(200).text();

        assertThat(events).contains("event:progress");
        assertThat(events.strip().lines().reduce((earlier, later) -> later).orElseThrow())
                .contains("\"state\":\"completed\"");
    }

    @Test
    void newStrikesAreAnsweredFromStoredCountsAndEarlierAnalysesStay() {
        String campaign = api.submit(DELTA + "seed: 5");
        JsonNode first = api.awaitResult(campaign);
        List<JsonNode> executions = api.items(campaign + "/executions");

        ApiResponse added = api.post(
                        campaign + "/analyses", "estimate: [{type: delta, strikes: [112], rate: 0.02, maturity: 10}]")
                .expect(201);

        JsonNode point = added.json().at("/quantities/0/points/0");
        assertThat(point.path("strike").asDouble()).isEqualTo(112);
        assertThat(point.path("exact").asDouble())
                .isBetween(point.path("low").asDouble(), point.path("high").asDouble());
        assertThat(api.read(added.header("Location")))
                .isEqualTo(added.json())
                .isEqualTo(api.read(campaign + "/result"));
        assertThat(api.items(campaign + "/analyses")).containsExactly(first, added.json());
        assertThat(api.items(campaign + "/executions")).isEqualTo(executions);
    }

    @Test
    void analysingAgainWithNoChangeGivesTheSameNumbers() {
        String campaign = api.submit(DELTA + "backend: sim:bowtie");
        JsonNode first = api.awaitResult(campaign);

        assertThat(api.post(campaign + "/analyses").expect(201).json().path("quantities"))
                .isEqualTo(first.path("quantities"));
    }

    @Test
    void aMitigationWhoseCircuitsDidNotRunIsRefusedAndStoresNothing() {
        String campaign = api.submit(TWO_CIRCUITS + "backend: sim:bowtie");
        api.awaitResult(campaign);

        ApiResponse refusal =
                api.post(campaign + "/analyses", "mitigation: [reference, zne]").expect(400);

        assertThat(refusal.json().path("detail").asText())
                .startsWith("mitigation")
                .contains("zne");
        assertThat(api.items(campaign + "/analyses")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update execution set shots = 1",
                "delete from execution",
                "truncate execution",
                "update calibration set device = 'other'",
                "delete from calibration",
                "update analysis set result = '{}'",
                "delete from analysis_points"
            })
    void theDatabaseItselfRefusesToChangeTheRecord(String statement) throws SQLException {
        try (Connection connection = fixture.cluster.connect()) {
            assertThatThrownBy(() -> connection.createStatement().execute(statement))
                    .hasMessageContaining("permanent record");
        }
    }

    @Test
    void metricsCountShotsAndTheBacklog() {
        api.awaitResult(api.submit(TWO_CIRCUITS));

        assertThat(api.get("/q/metrics").text())
                .containsPattern("phasewalk_shots_stored_total\\{backend=\"ideal\"\\} [1-9]")
                .contains("phasewalk_backlog_jobs", "phasewalk_retries_total", "phasewalk_dead_letters");
    }

    /** For 12 steps that each lose 1 with probability 0.2, the mean is 2.4 and the variance 1.92. */
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "sim:bowtie"})
    void aRelativeAccuracyIsReachedInRoundsWithinThePlansShots(String backend) {
        String request = """
                process: {type: independent, steps: 12, values: [0, 1], probabilities: [0.8, 0.2]}
                estimate: [{type: mean}, {type: variance}]
                accuracy: {relative: 5%%, confidence: 0.9999}
                backend: %s
                seed: 3
                """.formatted(backend);
        JsonNode plan = api.post("/v1/plans", request).expect(200).json();
        String campaign = api.submit(request);

        JsonNode result = api.awaitResult(campaign);

        assertThat(result.at("/usage/shots").asLong())
                .isGreaterThan(plan.at("/rounds/firstShots").asLong())
                .isLessThanOrEqualTo(plan.path("shots").asLong());
        assertThat(result.path("partial").asBoolean()).isFalse();
        List<Double> truths = List.of(2.4, 1.92);
        for (int position = 0; position < truths.size(); position++) {
            JsonNode point = result.at("/quantities/" + position + "/points/0");
            double halfWidth =
                    (point.path("high").asDouble() - point.path("low").asDouble()) / 2;
            assertThat(halfWidth - point.path("bias").asDouble())
                    .isLessThanOrEqualTo(0.05 * point.path("value").asDouble());
            assertThat(truths.get(position))
                    .isBetween(point.path("low").asDouble(), point.path("high").asDouble());
            // A device's remaining bias is allowed a tenth of the value here.
            assertThat(point.path("value").asDouble())
                    .isCloseTo(
                            truths.get(position),
                            within(backend.equals("ideal") ? halfWidth : 0.1 * truths.get(position)));
            assertThat(point.path("resolved").asBoolean()).isTrue();
            assertThat(truths.get(position))
                    .isBetween(
                            point.at("/prior/low").asDouble(),
                            point.at("/prior/high").asDouble());
        }
    }

    /** Four steps of ±0.02 about a log price of ln 100 − 0.0008 end above 101 with probability 5/16. */
    @Test
    void riskQuantitiesAreAnsweredFromStoredCountsAndAPercentageIsExplainedInTheResult() {
        String campaign = api.submit("""
                process: {type: gbm, spot: 100, drift: 0, volatility: 0.04, time: 1, steps: 4}
                estimate: [{type: call, strikes: [100], rate: 0}]
                accuracy: {error: 2%, confidence: 0.9999}
                seed: 3
                """);
        assertThat(api.awaitResult(campaign).path("warnings"))
                .singleElement()
                .asString()
                .contains("2% is read as ±0.02");

        JsonNode later = api.post(campaign + "/analyses", """
                        estimate:
                          - {type: probability, atLeast: [101], of: price}
                          - {type: mean, of: price}
                          - {type: variance, of: price}
                          - {type: expected-shortfall, levels: [0.9], of: price, accuracy: {relative: 1%}}
                          - {type: expectation, function: x, given: x > 101, of: price}
                        """).expect(201).json();

        assertThat(later.at("/quantities/0/points/0/atLeast").asDouble()).isEqualTo(101);
        assertThat(later.at("/quantities/0/points/0/value").asDouble()).isCloseTo(5.0 / 16, within(0.02));
        assertThat(later.path("quantities")).hasSize(5).allSatisfy(quantity -> {
            JsonNode point = quantity.at("/points/0");
            assertThat(point.path("exact").asDouble())
                    .isBetween(point.path("low").asDouble(), point.path("high").asDouble());
            assertThat(point.path("resolved").asBoolean()).isTrue();
        });
        assertThat(later.path("warnings").toString()).doesNotContain("is read as");
    }
}

package org.phasewalk.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.phasewalk.acceptance.SampleRequests.TWO_CIRCUITS;
import static org.phasewalk.acceptance.SampleRequests.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.rig.Api;

@ExtendWith(ApiFixture.Shared.class)
class DevicesIT {
    private final ApiFixture fixture;
    private final Api api;

    DevicesIT(ApiFixture fixture) {
        this.fixture = fixture;
        this.api = fixture.api;
    }

    @Test
    void aSnapshotIsStoredWholeAndOnceHoweverItWasSaved() {
        ObjectNode snapshot = snapshot("kept", "2026-03-01", 0.02);

        String id = add(snapshot);
        JsonNode again = api.post(
                        "/v1/devices",
                        snapshot.toPrettyString().replace("\n", "\r\n").getBytes(UTF_16))
                .expect(200)
                .json();

        assertThat(again.path("calibration").asText()).isEqualTo(id);
        assertThat(api.items("/v1/devices/kept/calibrations")).hasSize(1);
        assertThat(api.read("/v1/devices/kept/calibrations/" + id).path("properties"))
                .isEqualTo(snapshot.path("properties"));
        assertThat(api.items("/v1/backends"))
                .map(backend -> backend.path("name").asText() + " " + backend.path("paid"))
                .contains("ideal false", "sim:kept false")
                .doesNotContain("ibm:kept true");
        assertThat(api.post("/v1/plans?backend=ibm:kept", TWO_CIRCUITS)
                        .expect(200)
                        .json()
                        .path("warnings")
                        .toString())
                .contains("no IBM worker has reported");
    }

    @Test
    void aSnapshotThatLacksAPartIsRefusedByField() {
        ObjectNode snapshot = snapshot("incomplete", "2026-03-01", 0.02);
        snapshot.remove("properties");

        assertThat(api.post("/v1/devices", snapshot.toString())
                        .expect(400)
                        .json()
                        .path("field")
                        .asText())
                .isEqualTo("properties");
        api.get("/v1/devices/incomplete/calibrations").expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ibmqx2", "ibmq_ourense", "ibm_sherbrooke", "ibm_fez"})
    void aRealDeviceLoadsAndRunsACampaign(String name) throws IOException {
        Path folder = Path.of(System.getProperty("phasewalk.outside-data"), "ibm-devices", name);
        assumeTrue(
                Files.isDirectory(folder), "the folder that phasewalk.outside-data names has no ibm-devices/" + name);
        String body = "{\"configuration\": %s, \"properties\": %s}"
                .formatted(
                        Files.readString(folder.resolve("configuration.json")),
                        Files.readString(folder.resolve("properties.json")));

        JsonNode added = api.post("/v1/devices", body).expect(201).json();
        String campaign =
                api.submit(TWO_CIRCUITS + "backend: sim:" + added.path("device").asText());

        assertThat(api.awaitResult(campaign).path("mitigation").toString()).isEqualTo("[\"reference\"]");
        assertThat(api.items(campaign + "/executions"))
                .isNotEmpty()
                .allSatisfy(run -> assertThat(run.path("calibration")).isEqualTo(added.path("calibration")));
    }

    /**
     * Readout goes from 1% to 20% wrong. One correction for both parts would leave each with an error above 0.1. The
     * tolerance of 0.05 allows for shot noise, about 0.02, and for the bias that the reference leaves.
     */
    @Test
    void whenTheCalibrationChangesInMidCampaignEachPartIsCorrectedByItsOwn() {
        String before = add(snapshot("drifting", "2026-03-01", 0.01));
        fixture.reports.hold();
        String campaign = api.submit(scan(1000) + "backend: sim:drifting\nshots: 8192\nseed: 2\nname: '=1+1'");
        fixture.reports.report(campaign, 0);
        fixture.reports.report(campaign, 1);
        String after = add(snapshot("drifting", "2026-03-02", 0.2));
        fixture.reports.release(campaign);
        api.awaitResult(campaign);

        List<JsonNode> audit = api.items("/v1/devices/drifting/audit");

        assertThat(audit).map(entry -> entry.path("calibration").asText()).containsExactly(before, after);
        assertThat(audit)
                .allSatisfy(entry -> assertThat(
                                entry.at("/campaigns/0/mitigatedError").asDouble())
                        .isPositive()
                        .isLessThan(0.05));
        assertThat(audit.get(1).at("/campaigns/0/rawError").asDouble()).isGreaterThan(0.15);
        assertThat(audit.get(1).path("changes")).isNotEmpty().allSatisfy(change -> {
            assertThat(change.path("figure").asText()).isEqualTo("readoutError");
            assertThat(change.path("after").asDouble()).isEqualTo(0.2);
        });
        assertThat(api.items("/v1/devices/drifting/audit?from=2026-03-02&to=2026-03-02"))
                .containsExactly(audit.get(1));
        assertThat(api.get("/v1/devices/drifting/audit?format=csv")
                        .text()
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row).contains(",'=1+1,"));
    }

    /** The campaign itself came from the model, so only shot noise, a small part of its error, stays unexplained. */
    @Test
    void aReplayRunsUnderTheRecordedCalibrationAndTheModelExplainsItsOwnError() {
        String recorded = add(snapshot("replayed", "2026-03-01", 0.1));
        String campaign = api.submit(scan(10) + "backend: sim:replayed\nshots: 32768\nseed: 4");
        api.awaitResult(campaign);
        add(snapshot("replayed", "2026-03-02", 0.3));

        String replay = api.post(campaign + "/replay").expect(202).header("Location");

        JsonNode comparison = api.awaitResult(replay).path("replay");
        assertThat(campaign).endsWith(comparison.path("of").asText());
        assertThat(comparison.path("explained").asDouble()).isGreaterThan(0.9);
        assertThat(comparison.path("models"))
                .map(model -> model.path("noise").asText())
                .containsExactly("basic", "realistic");
        assertThat(comparison.at("/models/0/explained")).isEqualTo(comparison.path("explained"));
        assertThat(comparison.at("/models/1/everyFrequency").asBoolean()).isTrue();
        assertThat(comparison.at("/models/1/residualError").asDouble())
                .isGreaterThan(comparison.path("residualError").asDouble());
        assertThat(api.items(replay + "/executions"))
                .hasSameSizeAs(api.items(campaign + "/executions"))
                .allSatisfy(run -> assertThat(run.path("calibration").asText()).isEqualTo(recorded));
    }

    @Test
    void anExportHoldsEverythingThatTheResultCameFrom() throws IOException {
        String campaign = api.submit(TWO_CIRCUITS + "backend: sim:tee");
        JsonNode result = api.awaitResult(campaign);
        List<JsonNode> executions = api.items(campaign + "/executions");
        String calibration =
                "calibrations/" + executions.get(0).path("calibration").asText();

        Map<String, String> files = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                api.get(campaign + "/export").expect(200).bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }

        assertThat(files)
                .containsKeys(
                        "plan.json",
                        "circuits.jsonl",
                        calibration + "/configuration.json",
                        calibration + "/properties.json")
                .containsEntry("request.json", api.get(campaign + "/request").text())
                .containsEntry("analyses/1.json", api.get(campaign + "/result").text());
        assertThat(files.get("manifest.json"))
                .contains("\"software\":\"", result.path("campaign").asText());
        assertThat(files.get("qasm/0-0.qasm")).startsWith("OPENQASM 3");
        assertThat(files.get("executions.jsonl").lines())
                .containsExactlyElementsOf(
                        executions.stream().map(JsonNode::toString).toList());
    }

    private String add(JsonNode snapshot) {
        return api.post("/v1/devices", snapshot.toString())
                .expect(201)
                .json()
                .path("calibration")
                .asText();
    }

    /** The shipped bow-tie under another name, on another day, with one readout error for every qubit. */
    private ObjectNode snapshot(String name, String day, double readoutError) {
        String shipped =
                api.items("/v1/devices/bowtie/calibrations").get(0).path("id").asText();
        JsonNode stored = api.read("/v1/devices/bowtie/calibrations/" + shipped);
        ObjectNode configuration = ((ObjectNode) stored.path("configuration")).put("backend_name", name);
        ObjectNode properties = ((ObjectNode) stored.path("properties"))
                .put("backend_name", name)
                .put("last_update_date", day + "T06:00:00Z");
        for (JsonNode qubit : properties.path("qubits")) {
            for (JsonNode figure : qubit) {
                if (figure.path("name").asText().matches("readout_error|prob_meas.*")) {
                    ((ObjectNode) figure).put("value", readoutError);
                }
            }
        }
        return JsonNodeFactory.instance
                .objectNode()
                .setAll(Map.of("configuration", configuration, "properties", properties));
    }
}

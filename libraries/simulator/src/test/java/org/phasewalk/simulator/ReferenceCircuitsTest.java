package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.qasm.QasmReader;

class ReferenceCircuitsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void nativeCircuitsGiveTheirReferenceProbabilitiesIdeally() throws IOException {
        for (JsonNode reference : references()) {
            check(reference, "ideal", DeviceNoise.NONE);
        }
    }

    @Test
    void nativeCircuitsGiveTheirReferenceProbabilitiesOnRealCalibrations() throws IOException {
        Path devices = Path.of(System.getProperty("phasewalk.outside-data"), "ibm-devices");
        assumeTrue(Files.isDirectory(devices), "the folder that phasewalk.outside-data names has no ibm-devices");

        for (JsonNode reference : references()) {
            Path device = devices.resolve(reference.path("device").asText());
            Snapshot snapshot = new Snapshot(
                    JSON.readTree(device.resolve("configuration.json").toFile()),
                    JSON.readTree(device.resolve("properties.json").toFile()));
            check(reference, "noisy", CalibrationReader.read(snapshot).noise());
        }
    }

    private static JsonNode references() throws IOException {
        Path values = Path.of(System.getProperty("phasewalk.root"), "testing/data/reference-values.json");
        JsonNode references = JSON.readTree(values.toFile()).path("circuits");
        assertThat(references).isNotEmpty();
        return references;
    }

    private static void check(JsonNode reference, String kind, DeviceNoise noise) {
        ParametrisedCircuit circuit = QasmReader.read(reference.path("qasm").asText());
        EnginesTest.assertClose(
                Simulator.prepare(circuit, noise).outcomes(List.of()).probabilities(),
                JSON.convertValue(reference.path(kind), new TypeReference<Map<String, Double>>() {}),
                1e-9,
                reference.path("device") + ", " + kind);
    }
}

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
    private static final Path SHARED = Path.of(System.getProperty("phasewalk.root"), "..", "shared");
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void nativeCircuitsGiveTheirReferenceProbabilitiesIdeallyAndOnRealCalibrations() throws IOException {
        Path values = SHARED.resolve("reference-values.json");
        assumeTrue(Files.exists(values), "skipped: there are no reference values at " + values);
        JsonNode references = JSON.readTree(values.toFile()).path("circuits");
        assertThat(references).isNotEmpty();

        for (JsonNode reference : references) {
            Path device = SHARED.resolve("ibm-devices")
                    .resolve(reference.path("device").asText());
            Snapshot snapshot = new Snapshot(
                    JSON.readTree(device.resolve("configuration.json").toFile()),
                    JSON.readTree(device.resolve("properties.json").toFile()));
            check(reference, "ideal", DeviceNoise.NONE);
            check(reference, "noisy", CalibrationReader.read(snapshot).noise());
        }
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

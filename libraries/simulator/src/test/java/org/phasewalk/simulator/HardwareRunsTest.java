package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.qasm.QasmReader;

/** Compares both noise models with public runs on IBM's devices. It prints the figures that docs/mitigation.md gives. */
class HardwareRunsTest {
    private static final int DRAWS = 20;

    @Test
    void theRealisticModelErrsWithinAFactorOfOneAndAHalfOfTheHardware() throws IOException {
        Path folder = Path.of(System.getProperty("phasewalk.outside-data"), "hardware-runs");
        assumeTrue(Files.isDirectory(folder), "the folder that phasewalk.outside-data names has no hardware-runs");
        List<Errors> runs = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                runs.add(Errors.of(new ObjectMapper().readTree(file.toFile())));
            }
        }
        runs.forEach(System.out::println);

        double hardware = runs.stream().mapToDouble(Errors::hardware).sum();
        assertThat(runs.stream().mapToDouble(Errors::realistic).sum() / hardware)
                .isBetween(1 / 1.5, 1.5);
        assertThat(runs.stream().mapToDouble(Errors::basic).sum() / hardware).isLessThan(1 / 1.5);
    }

    /** A run's mean total variation distances from the ideal outcomes. */
    private record Errors(String device, double hardware, double basic, double realistic) {
        static Errors of(JsonNode run) {
            DeviceNoise noise = CalibrationReader.read(new Snapshot(run.get("configuration"), run.get("properties")))
                    .noise();
            double hardware = 0;
            double basic = 0;
            double realistic = 0;
            for (JsonNode entry : run.get("circuits")) {
                ParametrisedCircuit circuit = QasmReader.read(entry.get("qasm").asText());
                Map<String, Double> ideal = chances(Simulator.prepare(circuit, DeviceNoise.NONE));
                hardware += distance(
                        ideal,
                        entry.get("counts")
                                .propertyStream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        count -> count.getValue().asDouble()
                                                / entry.get("shots").asDouble())));
                basic += distance(ideal, chances(Simulator.prepare(circuit, noise)));
                for (int seed = 0; seed < DRAWS; seed++) {
                    realistic += distance(
                                    ideal,
                                    chances(Simulator.prepareRealistic(circuit, new RealisticNoise(noise, seed, 0))))
                            / DRAWS;
                }
            }
            int circuits = run.get("circuits").size();
            return new Errors(run.get("device").asText(), hardware / circuits, basic / circuits, realistic / circuits);
        }

        private static Map<String, Double> chances(PreparedCircuit prepared) {
            return prepared.outcomes(List.of()).probabilities();
        }

        private static double distance(Map<String, Double> one, Map<String, Double> other) {
            return Stream.concat(one.keySet().stream(), other.keySet().stream())
                    .distinct()
                    .mapToDouble(
                            outcome -> Math.abs(one.getOrDefault(outcome, 0.0) - other.getOrDefault(outcome, 0.0)) / 2)
                    .sum();
        }
    }
}

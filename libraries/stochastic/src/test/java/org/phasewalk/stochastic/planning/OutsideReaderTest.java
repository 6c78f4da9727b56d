package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;

/**
 * Has Microsoft's reader parse and simulate our OpenQASM, since the stand-in and the simulator read it with our own. The expected
 * values come from enumerating paths here. CONTRIBUTING.md says how to install the reader.
 */
class OutsideReaderTest {
    private static final String CHAIN =
            "{type: markov, steps: %d, values: [-1, 2], initial: [0.4, 0.6], transitions: [[0.8, 0.2], [0.3, 0.7]]}";
    private static final double[][] TRANSITIONS = {{0.8, 0.2}, {0.3, 0.7}};
    private static final double FREQUENCY = 0.45;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The reader prints amplitudes to four decimals, and up to a thousand of them are added. */
    private static final double TOLERANCE = 0.004;

    private record Bound(String qasm, List<Double> values) {}

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"bowtie, cx, 1", "tee, ecr, 1", "heavyhex, cz, 1", "heavyhex, cz, 2"})
    void everyKindOfCircuitComputesWhatItShouldInEachNativeGateSet(String device, String gate, int tiles)
            throws Exception {
        Plan plan = plan(device, 3, "mitigation: [reference, zne], tiles: " + tiles);
        List<PlannedCircuit> circuits = everyFifth(plan, purpose -> true);

        assertThat(QasmWriter.write(plan.parametrised().get(0))).contains("\n" + gate + " $");
        assertThat(circuits.stream().map(circuit -> circuit.purpose().role()).distinct())
                .contains("experiment", "reference", "check", "zne");
        assertAgrees(plan.layouts().get(0).joined(), circuits, 3, tiles);
    }

    /** A reset of a qubit in superposition would leave the reader with one random branch, and on a check's path there is none. */
    @Test
    void aCircuitThatResetsItsQubitsComputesItsChecks() throws Exception {
        Plan plan = plan("tee", 9, "tiles: 1");

        assertThat(QasmWriter.write(plan.parametrised().get(0))).contains("reset $", "delay[");
        assertAgrees(plan.parametrised(), everyFifth(plan, purpose -> purpose.check() != null), 9, 1);
    }

    private static Plan plan(String device, int steps, String rest) {
        return SimulatedCampaign.plan(
                SimulatedCampaign.request(
                        CHAIN.formatted(steps),
                        "{type: characteristic-function, at: [" + FREQUENCY + "]}",
                        "backend: 'ibm:%s', shots: 512, seed: 3, %s".formatted(device, rest)),
                SimulatedCampaign.synthetic(device));
    }

    private static List<PlannedCircuit> everyFifth(Plan plan, Predicate<Purpose> wanted) {
        return plan.jobs().get(0).stream()
                .filter(circuit -> wanted.test(circuit.purpose())
                        && (circuit.id() % 5 == 0 || circuit.values().isEmpty()))
                .toList();
    }

    private void assertAgrees(List<ParametrisedCircuit> sequences, List<PlannedCircuit> circuits, int steps, int tiles)
            throws Exception {
        double[][] chances = simulate(circuits.stream()
                .map(circuit -> new Bound(QasmWriter.write(sequences.get(circuit.parametrised())), circuit.values()))
                .toList());
        assertThat(chances).isNotEmpty().hasNumberOfRows(circuits.size());
        for (int index = 0; index < chances.length; index++) {
            Purpose purpose = circuits.get(index).purpose();
            double[] expected = new double[tiles];
            Arrays.fill(expected, (1 - mean(purpose, steps)) / 2);
            assertThat(chances[index]).as(purpose.toString()).containsExactly(expected, within(TOLERANCE));
        }
    }

    private static double mean(Purpose purpose, int steps) {
        DoubleUnaryOperator part = purpose.axis() == Purpose.Axis.X ? Math::cos : Math::sin;
        if (purpose.check() != null) {
            return part.applyAsDouble(purpose.check().angle());
        }
        if (purpose.frequency().isEmpty()) {
            return part.applyAsDouble(purpose.shift());
        }
        double mean = 0;
        for (int path = 0; path < 1 << steps; path++) {
            double chance = (path & 1) == 0 ? 0.4 : 0.6;
            for (int step = 1; step < steps; step++) {
                chance *= TRANSITIONS[path >> (step - 1) & 1][path >> step & 1];
            }
            mean += chance * part.applyAsDouble(FREQUENCY * (3 * Integer.bitCount(path) - steps));
        }
        return mean;
    }

    private double[][] simulate(List<Bound> circuits) throws IOException, InterruptedException {
        String installed = System.getProperty("phasewalk.qsharp");
        assumeTrue(installed != null, "the property phasewalk.qsharp names no folder with Microsoft's reader");
        Path input = Files.write(directory.resolve("circuits.json"), JSON.writeValueAsBytes(circuits));
        Path errors = directory.resolve("errors.txt");
        Process node = new ProcessBuilder(
                        "node", Path.of(installed, "chances.js").toString())
                .redirectInput(input.toFile())
                .redirectError(errors.toFile())
                .start();
        byte[] output = node.getInputStream().readAllBytes();
        assertThat(node.waitFor()).as(Files.readString(errors)).isZero();
        return JSON.readValue(output, double[][].class);
    }
}

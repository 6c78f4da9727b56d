package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;

class EnginesTest {
    @ParameterizedTest
    @CsvSource({"DENSITY_MATRIX, false", "DENSITY_MATRIX, true"})
    void anExactEngineAgreesWithThePlainSimulatorOnRandomCircuits(Engine engine, boolean noisy) {
        for (int seed = 0; seed < 300; seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit = random.circuit(seed % 10 == 0 ? 6 : seed % 10 == 1 ? 3 : 5, 30);
            DeviceNoise noise = noisy ? random.noise(circuit) : DeviceNoise.NONE;
            List<Double> values = random.values();
            assertClose(
                    Simulator.prepare(circuit, noise, engine).outcomes(values).probabilities(),
                    PlainSimulator.probabilities(circuit, noise, values),
                    1e-12,
                    "seed " + seed);
        }
    }

    static void assertClose(Map<String, Double> actual, Map<String, Double> expected, double tolerance, String what) {
        assertThat(actual.keySet()).as(what).isEqualTo(expected.keySet());
        expected.forEach((outcome, probability) -> assertThat(actual.get(outcome))
                .as("%s, outcome %s", what, outcome)
                .isCloseTo(probability, within(tolerance)));
    }
}

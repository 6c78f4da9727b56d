package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.statevector.StateVectorEngine;
import org.phasewalk.simulator.wiring.WiredCircuit;
import org.phasewalk.simulator.wiring.WiredCircuitTranslator;

class EnginesTest {
    private static final List<Gate> UNITARY =
            List.of(Gate.H, Gate.X, Gate.SX, Gate.RY, Gate.RY, Gate.RZ, Gate.CX, Gate.CX, Gate.ECR, Gate.CP, Gate.MCX);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theExactEnginesAgreeWithThePlainSimulatorOnRandomCircuits(boolean noisy) {
        for (int seed = 0; seed < 300; seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit = random.circuit(seed % 10 == 0 ? 6 : seed % 10 == 1 ? 3 : 5, 30);
            DeviceNoise noise = noisy ? random.noise(circuit) : DeviceNoise.NONE;
            List<Double> values = random.values();
            Map<String, Double> expected = PlainSimulator.probabilities(circuit, noise, values);
            for (Engine engine :
                    noisy ? List.of(Engine.DENSITY_MATRIX) : List.of(Engine.DENSITY_MATRIX, Engine.STATE_VECTOR)) {
                Outcomes outcomes = Simulator.prepare(circuit, noise, engine).outcomes(values);
                assertClose(outcomes.probabilities(), expected, 1e-12, engine + ", seed " + seed);
            }
        }
    }

    @Test
    void aNoisyCircuitWithMoreDistinctRunsThanAreKeptAgreesWithThePlainSimulator() {
        RandomCircuits random = new RandomCircuits(1);
        ParametrisedCircuit circuit = random.circuit(3, 30_000, List.of(Gate.RY, Gate.RY, Gate.CX));
        DeviceNoise noise = random.noise(circuit);
        List<Double> values = random.values();

        Outcomes outcomes =
                Simulator.prepare(circuit, noise, Engine.DENSITY_MATRIX).outcomes(values);

        assertClose(outcomes.probabilities(), PlainSimulator.probabilities(circuit, noise, values), 1e-10, "long");
    }

    /**
     * Checks at most 960 counts, each of which leaves its range with chance 2·10⁻⁷, so one seed in 5,000 would fail.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void trajectoriesGiveCountsThatFitThePlainSimulatorOnRandomCircuits(boolean noisy) {
        int shots = 12_000;
        for (int seed = 0; seed < 60; seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit = random.circuit(4, 14);
            DeviceNoise noise = noisy ? random.noise(circuit) : DeviceNoise.NONE;
            List<Double> values = random.values();
            Counts counts = Simulator.prepare(circuit, noise, Engine.TRAJECTORIES)
                    .outcomes(values)
                    .sample(shots, ExecutionStreams.of(seed, 0, 0));
            assertThat(counts.shots()).isEqualTo(shots);
            for (var outcome :
                    PlainSimulator.probabilities(circuit, noise, values).entrySet()) {
                var law = BinomialDistribution.of(shots, Math.min(Math.max(outcome.getValue(), 0), 1));
                assertThat((int) counts.of(outcome.getKey()))
                        .as("seed %d, outcome %s", seed, outcome.getKey())
                        .isBetween(law.inverseCumulativeProbability(1e-7), law.inverseSurvivalProbability(1e-7));
            }
        }
    }

    @Test
    void aStateVectorCutIntoBlocksAgreesWithPlainAmplitudesWhateverTheThreadsAndKernels() {
        for (int seed = 0; seed < 3; seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit = random.circuit(17, 220, UNITARY);
            List<Double> values = random.values();
            WiredCircuit wired = WiredCircuitTranslator.of(circuit, DeviceNoise.NONE);
            assertThat(StateVectorEngine.cost(wired).qubits()).isGreaterThan(15);

            double[] alone = StateVectorEngine.compile(wired, Kernels.SCALAR, 1).probabilities(values);

            assertThat(StateVectorEngine.compile(wired, Kernels.fastest(), 3).probabilities(values))
                    .containsExactly(alone);
            assertThat(alone).containsExactly(PlainAmplitudes.probabilities(circuit, values), within(1e-12));
        }
    }

    /** Few kinds of gate make long runs to fuse, and twenty qubits leave some unreached through the first sweeps. */
    @ParameterizedTest
    @ValueSource(ints = {7, 11, 20})
    void fusedAndReorderedGatesAgreeWithPlainAmplitudes(int width) {
        for (int seed = 0; seed < (width < 20 ? 20 : 1); seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit =
                    random.circuit(width, 240, List.of(Gate.RY, Gate.SX, Gate.RZ, Gate.CX, Gate.CZ, Gate.CP));
            List<Double> values = random.values();

            double[] found = StateVectorEngine.compile(
                            WiredCircuitTranslator.of(circuit, DeviceNoise.NONE), Kernels.fastest(), 1)
                    .probabilities(values);

            assertThat(found)
                    .as("seed %d", seed)
                    .containsExactly(PlainAmplitudes.probabilities(circuit, values), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResultIsTheSameToTheLastBitWhateverRanBeforeIt(boolean noisy) {
        List<List<Double>> bindings =
                List.of(List.of(0.3, 0.0), List.of(0.3, 1.0), List.of(0.4, 1.0), List.of(0.3, 1.0), List.of(0.3, 1.0));
        for (int seed = 0; seed < 60; seed++) {
            RandomCircuits random = new RandomCircuits(seed);
            ParametrisedCircuit circuit = random.circuit(5, 12);
            DeviceNoise noise = noisy ? random.noise(circuit) : DeviceNoise.NONE;
            PreparedCircuit used = Simulator.prepare(circuit, noise);
            for (List<Double> values : bindings) {
                assertThat(used.outcomes(values).probabilities())
                        .isEqualTo(Simulator.prepare(circuit, noise)
                                .outcomes(values)
                                .probabilities());
            }
        }
    }

    static void assertClose(Map<String, Double> actual, Map<String, Double> expected, double tolerance, String what) {
        assertThat(actual.keySet()).as(what).isEqualTo(expected.keySet());
        expected.forEach((outcome, probability) -> assertThat(actual.get(outcome))
                .as("%s, outcome %s", what, outcome)
                .isCloseTo(probability, within(tolerance)));
    }
}

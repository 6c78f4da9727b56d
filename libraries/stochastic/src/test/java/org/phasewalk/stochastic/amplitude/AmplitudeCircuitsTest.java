package org.phasewalk.stochastic.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.compiler.Compiler;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.amplitude.grover.Grover;
import org.phasewalk.stochastic.amplitude.grover.PhaseEstimation;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;

class AmplitudeCircuitsTest {
    private static final List<Double> BINDING = List.of(0.7, -0.4);
    private static final String CERTAIN = "{type: independent, steps: 2, values: [1], probabilities: [1]}";
    private static final String COIN = "{type: independent, steps: 1, values: [0, 1], probabilities: [0.3, 0.7]}";
    private static final String CHAIN =
            "{type: markov, steps: 2, values: [0, 1], initial: [0.3, 0.7], transitions: [[0.9, 0.1], [0.4, 0.6]]}";
    private static final String COUNTED =
            "{type: state-dependent, steps: 3, values: [-1, 1], probabilities: ['0.4 + s/10', '0.6 - s/10']}";

    private static ParametrisedCircuit oracle(String process) {
        return Encoder.pauli(SimulatedCampaign.request(process, "{type: distribution}", "seed: 1")
                .process());
    }

    private static Map<String, Double> probabilities(ParametrisedCircuit circuit) {
        return Simulator.prepare(circuit, DeviceNoise.NONE).outcomes(BINDING).probabilities();
    }

    private static double mean(ParametrisedCircuit circuit) {
        return 1 - 2 * probabilities(circuit).getOrDefault("1", 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {CERTAIN, COIN, CHAIN, COUNTED})
    void eachGroverStepAddsTwiceTheAngle(String process) {
        Grover grover = new Grover(oracle(process));
        double angle = Math.acos(mean(oracle(process)));

        for (int power : List.of(0, 1, 2, 25)) {
            ParametrisedCircuit circuit = grover.amplified(power);
            assertThat(mean(circuit)).isCloseTo(Math.cos((2 * power + 1) * angle), within(1e-10));
            assertThat(circuit.qubits()).isEqualTo(oracle(process).qubits());
            assertThat(grover.gates(power)).isEqualTo(circuit.operations().size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CERTAIN, COIN, CHAIN, COUNTED})
    void phaseEstimationReadsTheFourierTransformOfBothEigenphases(String process) {
        Grover grover = new Grover(oracle(process));
        double angle = Math.acos(mean(oracle(process)));

        for (int bits = 1; bits <= 4; bits++) {
            ParametrisedCircuit circuit = PhaseEstimation.circuit(grover, bits);
            double[] simulated = new double[1 << bits];
            probabilities(circuit).forEach((outcome, chance) -> simulated[Integer.parseInt(outcome, 2)] = chance);
            assertThat(simulated).containsExactly(IdealCounts.phaseProbabilities(angle, bits), within(1e-10));
            assertThat(PhaseEstimation.gates(grover, bits))
                    .isEqualTo(circuit.operations().size());
        }
    }

    @ParameterizedTest
    @CsvSource({"bowtie, false", "tee, false", "heavyhex, true"})
    void compiledCircuitsAgreeWithLogicalOnes(String device, boolean wide) {
        Calibration calibration = SimulatedCampaign.synthetic(device);
        Grover grover = new Grover(oracle(wide ? COUNTED : CHAIN));

        for (ParametrisedCircuit logical : List.of(grover.amplified(2), PhaseEstimation.circuit(grover, 2))) {
            ParametrisedCircuit compiled = QasmReader.read(QasmWriter.write(Compiler.compile(logical, calibration)));
            assertThat(Fitness.problem(compiled, calibration)).isEmpty();
            Map<String, Double> read = probabilities(compiled);
            probabilities(logical)
                    .forEach((outcome, chance) ->
                            assertThat(read.getOrDefault(outcome, 0.0)).isCloseTo(chance, within(1e-9)));
        }
    }
}

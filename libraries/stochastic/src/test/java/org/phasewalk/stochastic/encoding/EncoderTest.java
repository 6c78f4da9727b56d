package org.phasewalk.stochastic.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.RandomProcess;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.request.Requests;

class EncoderTest {
    private static final String EPIDEMIC = "{type: state-dependent, steps: %d, start: 2, values: [-1, 0, 1],"
            + " probabilities: [0.05*s, 1 - 0.05*s - 0.04*s*(6 - s), 0.04*s*(6 - s)]}";

    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void theCircuitsProbabilitiesEqualPathEnumeration(String type) {
        Random random = new Random(1);
        RandomProcess.many(type, 60).forEach(sample -> {
            StochasticProcess process = sample.process();
            List<Double> frequency =
                    random.doubles(process.dimensions(), -4, 4).boxed().toList();
            double shift = random.nextDouble(-4, 4);
            double[] origin =
                    process.origin().stream().mapToDouble(Double::doubleValue).toArray();
            double mean = sample.meanCosine(frequency, shift - RandomProcess.dot(frequency, origin));

            Map<String, Double> outcomes = outcomes(process, frequency, shift);

            assertThat(outcomes.getOrDefault("0", 0.0)).as(sample.yaml()).isCloseTo((1 + mean) / 2, within(1e-10));
            assertThat(outcomes.getOrDefault("1", 0.0)).as(sample.yaml()).isCloseTo((1 - mean) / 2, within(1e-10));
        });
    }

    /** The second half also shows that a check's answer is what its gates give, whichever path it draws. */
    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void aCheckCircuitIsTheProcessUnderOneBindingAndACertainPathUnderOthers(String kind) {
        Random random = new Random(2);
        List<RandomProcess> checkable = RandomProcess.many(kind, 20)
                .filter(sample -> Encoder.canBeChecked(sample.process()))
                .toList();

        assertThat(checkable).hasSizeGreaterThanOrEqualTo(kind.equals("circuit") || kind.equals("mixture") ? 1 : 20);
        for (RandomProcess sample : checkable) {
            StochasticProcess process = sample.process();
            CheckEncoding check;
            try {
                check = Encoder.checked(process);
            } catch (InvalidRequestException e) {
                assertThat(e).hasMessageContaining("rotations that a check would have to set");
                continue;
            }
            List<Double> frequency =
                    random.doubles(process.dimensions(), -4, 4).boxed().toList();
            List<Double> point =
                    Stream.concat(frequency.stream(), Stream.of(0.4)).toList();
            double[] origin =
                    process.origin().stream().mapToDouble(Double::doubleValue).toArray();
            CheckEncoding.Path path = check.drawPath(random);

            assertThat(mean(check.circuit().bindLast(check.processRotations()), point))
                    .as(sample.yaml())
                    .isCloseTo(sample.meanCosine(frequency, 0.4 - RandomProcess.dot(frequency, origin)), within(1e-9));
            assertThat(mean(check.circuit().bindLast(path.rotations()), point))
                    .as(sample.yaml())
                    .isCloseTo(Math.cos(path.phase().at(point)), within(1e-9));
        }
    }

    private static double mean(ParametrisedCircuit circuit, List<Double> values) {
        return 2
                        * Simulator.prepare(circuit, DeviceNoise.NONE)
                                .outcomes(values)
                                .probabilities()
                                .getOrDefault("0", 0.0)
                - 1;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {type: credit-portfolio, loans: 100, exposures: 1, defaultProbabilities: 2%, correlations: 0.2} | 6500
        {type: gbm, spot: 1, drift: 0, volatility: 0.2, time: 1, steps: 52, average: arithmetic} | 4200
        {type: gbm, spot: 1, drift: 0, volatility: 0.2, time: 1, steps: 52, average: geometric} | 52
        {type: gbm, spot: 1, drift: 0, volatility: 0.2, time: 1, steps: 52, barrier: {type: up-and-in, level: 1.3}} | 650
        {type: compound, count: {poisson: 10}, distribution: {gamma: {shape: 2, scale: 1}}, grid: 0.5} | 3000
        """)
    void theModelsTakeNoMoreGatesThanTheDocsState(String process, int gates) {
        assertThat(circuit(process).twoQubitGates()).isLessThanOrEqualTo(gates);
    }

    @Test
    void aCorrelatedStepTakesOneCxAndOneControlledPhase() {
        ParametrisedCircuit circuit = circuit("{type: correlated-walk, values: [-1, 1], p: [0.5, 0.9], q: [0.5, 0.7]}");

        assertThat(circuit.operations())
                .extracting(Operation::gate)
                .containsExactly(Gate.H, Gate.RY, Gate.CP, Gate.RY, Gate.CX, Gate.RY, Gate.CP, Gate.P, Gate.H);
        assertThat(circuit.parameters()).containsExactly("v1", "shift");
        assertThat(circuit.measured()).containsExactly(0);
    }

    @Test
    void dependenceThatMakesNoDifferenceAndCertainStepsCostNoGates() {
        assertThat(circuit("{type: correlated-walk, values: [-1, 1], p: [1/2, 2/3, 5/6, 1], q: [1/2, 1/3, 1/6, 0]}")
                        .twoQubitGates())
                .isEqualTo(3);
    }

    @Test
    void aStepOfThreeOutcomesTakesThreeTwoQubitGates() {
        assertThat(circuit("{type: independent, steps: 10, values: [0, 1.7, 9], probabilities: [0.5, 0.3, 0.2]}")
                        .twoQubitGates())
                .isEqualTo(30);
    }

    @Test
    void aBoundedStateDependentProcessHasGatesInProportionToItsSteps() {
        assertThat(circuit(EPIDEMIC.formatted(200)).operations()).hasSizeLessThan(200 * 60);
    }

    @Test
    void anUnboundedOneHasQuadraticallyMany() {
        String walk =
                "{type: state-dependent, steps: 128, values: [-1, 1], probabilities: [(1 + tanh(s/99))/2, (1 - tanh(s/99))/2]}";

        assertThat(circuit(walk).operations()).hasSizeLessThan(2 * 128 * 128);
    }

    @Test
    void aCounterThatWrapsManyTimesStillGivesTheSum() {
        assertMatchesRecursion(Requests.process(EPIDEMIC.formatted(100)), 0.7);
    }

    @Test
    void aWalkOfTenThousandStepsIsEncodedAccurately() {
        assertMatchesRecursion(
                Requests.process("{type: correlated-walk, steps: 10000, values: [-0.1, 0.3], p: 0.7, q: 0.6}"), 0.03);
    }

    @Test
    void aLargeStartLeavesTheGatesAsTheyWere() {
        String walk = "{type: independent, steps: 3, start: %s, values: %s, probabilities: [0.2, 0.8]}";

        assertThat(circuit(walk.formatted("1e12", "[1000.1, 1000.3]")))
                .isEqualTo(circuit(walk.formatted(0, "[-0.1, 0.1]")));
    }

    @Test
    void aCircuitOverTheLimitIsRefused() {
        List<Double> values = new Random(6).doubles(1000).boxed().toList();
        String wide = "{type: independent, steps: 400, values: %s, probabilities: [%s]}"
                .formatted(values, "0.001, ".repeat(1000));

        assertThatThrownBy(() -> circuit(wide))
                .hasMessage("process: is over the limit of 600,000 gates in its circuit");
    }

    private static void assertMatchesRecursion(StochasticProcess process, double frequency) {
        double expected = Exact.of(process)
                .characteristicFunction(List.of(frequency))
                .orElseThrow()
                .getReal();

        Map<String, Double> outcomes = outcomes(
                process, List.of(frequency), frequency * process.origin().get(0));

        assertThat(Math.abs(expected)).isGreaterThan(0.01);
        assertThat(outcomes.get("0") - outcomes.get("1")).isCloseTo(expected, within(1e-9));
    }

    private static Map<String, Double> outcomes(StochasticProcess process, List<Double> frequency, double shift) {
        List<Double> values = new ArrayList<>(frequency);
        values.add(shift);
        return Simulator.prepare(Encoder.pauli(process), DeviceNoise.NONE)
                .outcomes(values)
                .probabilities();
    }

    private static ParametrisedCircuit circuit(String process) {
        return Encoder.pauli(Requests.process(process));
    }
}

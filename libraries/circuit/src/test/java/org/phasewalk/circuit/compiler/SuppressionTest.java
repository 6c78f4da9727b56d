package org.phasewalk.circuit.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.circuit.suppression.internal.DynamicalDecoupling;
import org.phasewalk.circuit.suppression.internal.PauliTwirling;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;

class SuppressionTest {
    private static final int OWN_PARAMETERS = LogicalCircuits.PARAMETERS.size();
    private static final List<Double> VALUES = List.of(0.7, -0.4);

    @ParameterizedTest
    @ValueSource(strings = {"bowtie", "heavyhex", "ibm_fez", "ibm_sherbrooke"})
    void everyTwirlOfADecoupledCircuitHasTheLogicalCircuitsOutcomes(String device) {
        Calibration calibration = SampleCalibrations.named(device);
        Random random = new Random(14);
        for (int trial = 0; trial < 12; trial++) {
            ParametrisedCircuit logical =
                    trial == 0 ? LogicalCircuits.walk(4, true) : LogicalCircuits.random(random, 3, 10);
            if (!calibration.device().gates().contains(Gate.RESET) && LogicalCircuits.resets(logical) > 0) {
                continue;
            }
            ParametrisedCircuit routed = Compiler.compile(logical, calibration);
            ParametrisedCircuit suppressed =
                    DynamicalDecoupling.apply(PauliTwirling.apply(routed, OWN_PARAMETERS), calibration);

            assertThat(Fitness.problem(suppressed, calibration)).isEmpty();
            assertThat(suppressed.twoQubitGates()).isEqualTo(routed.twoQubitGates());
            assertThat(QasmReader.read(QasmWriter.write(suppressed))).isEqualTo(suppressed);
            for (int twirl = 0; twirl < 16; twirl++) {
                assertThat(ReferenceSimulator.probabilities(suppressed, values(trial, twirl)))
                        .as("trial %d, twirl %d", trial, twirl)
                        .containsExactly(ReferenceSimulator.probabilities(logical, VALUES), within(1e-9));
            }
        }
    }

    @Test
    void twirlsFollowFromTheSeed() {
        assertThat(TwirlDesign.values(5, 11)).isEqualTo(TwirlDesign.values(5, 11));
        assertThat(IntStream.range(0, 64)
                        .mapToObj(twirl -> TwirlDesign.values(5, twirl))
                        .toList())
                .isNotEqualTo(IntStream.range(0, 64)
                        .mapToObj(twirl -> TwirlDesign.values(6, twirl))
                        .toList());
    }

    @Test
    void aBlockOfTwirlsTurnsACoherentErrorOfFirstOrderIntoOneOfSecondOrder() {
        Calibration calibration = SampleCalibrations.named("heavyhex");
        ParametrisedCircuit routed = Compiler.compile(LogicalCircuits.walk(3, true), calibration);
        ParametrisedCircuit twirled = PauliTwirling.apply(routed, OWN_PARAMETERS);
        double ideal = ReferenceSimulator.probabilities(routed, VALUES)[0];

        double plain = ReferenceSimulator.probabilities(withPhaseError(routed), VALUES)[0];
        double averaged = IntStream.range(0, TwirlDesign.BLOCK)
                .mapToDouble(twirl -> ReferenceSimulator.probabilities(withPhaseError(twirled), values(1, twirl))[0])
                .average()
                .orElseThrow();

        assertThat(Math.abs(plain - ideal)).isGreaterThan(1e-5);
        assertThat(Math.abs(averaged - ideal)).isLessThan(1e-6);
    }

    /** Follows every two-qubit gate with a phase of 10⁻⁴ on the state 11. */
    private static ParametrisedCircuit withPhaseError(ParametrisedCircuit circuit) {
        List<Operation> operations = circuit.operations().stream()
                .flatMap(gate -> gate.qubits().size() == 2
                        ? Stream.of(gate, new Operation(Gate.CP, gate.qubits(), Angle.of(1e-4)))
                        : Stream.of(gate))
                .toList();
        return new ParametrisedCircuit(circuit.parameters(), operations, circuit.measured(), true);
    }

    @Test
    void decouplingFillsWaitsAndTakesNoLonger() {
        Calibration calibration = SampleCalibrations.named("ibm_sherbrooke");
        ParametrisedCircuit routed = Compiler.compile(LogicalCircuits.walk(30, true), calibration);

        ParametrisedCircuit decoupled = DynamicalDecoupling.apply(routed, calibration);

        assertThat(pulses(decoupled)).isGreaterThan(pulses(routed));
        assertThat(QpuTime.seconds(decoupled, calibration, 1000))
                .isCloseTo(QpuTime.seconds(routed, calibration, 1000), withinPercentage(0.1));
        assertThat(decoupled.operations())
                .filteredOn(operation -> operation.gate() == Gate.DELAY)
                .isNotEmpty()
                .allMatch(delay -> delay.duration() % 16 == 0);
        assertThat(ScheduledSignal.of(decoupled, calibration)).isGreaterThan(ScheduledSignal.of(routed, calibration));
    }

    @Test
    void pulsesThatAreWorseThanWhatTheyCancelAreLeftOut() {
        Calibration calibration = SampleCalibrations.named("heavyhex");
        ParametrisedCircuit routed = Compiler.compile(LogicalCircuits.walk(300, true), calibration);
        Calibration clumsy = calibration;
        for (int qubit : routed.qubits()) {
            clumsy = SampleCalibrations.withError(clumsy, Gate.X, Set.of(qubit), 0.3);
        }

        assertThat(DynamicalDecoupling.apply(routed, calibration)).isNotEqualTo(routed);
        assertThat(DynamicalDecoupling.apply(routed, clumsy)).isEqualTo(routed);
    }

    @Test
    void theExpectedSignalFallsWithTheTimeThatAQubitWaits() {
        Calibration calibration = SampleCalibrations.withQubits(
                SampleCalibrations.named("heavyhex"), qubit -> new QubitFigures(qubit.qubit(), null, 1e-6, 0, 0, null));
        Operation pulse = Operation.of(Gate.SX, 0);
        // 25 samples of 4 ns are a tenth of T2, and too short for a typical detuning to matter.
        ParametrisedCircuit prompt = new ParametrisedCircuit(List.of(), List.of(pulse, pulse), List.of(0), true);
        ParametrisedCircuit waiting =
                new ParametrisedCircuit(List.of(), List.of(pulse, Operation.delay(25, 0), pulse), List.of(0), true);

        // Dephasing spoils two of the three axes on which the signal could lie.
        assertThat(ScheduledSignal.of(waiting, calibration) / ScheduledSignal.of(prompt, calibration))
                .isCloseTo(Math.exp(-0.1 * 2 / 3), within(0.002));
    }

    private static long pulses(ParametrisedCircuit circuit) {
        return circuit.operations().stream()
                .filter(operation -> operation.gate() == Gate.X)
                .count();
    }

    private static List<Double> values(long seed, int twirl) {
        return Stream.concat(VALUES.stream(), TwirlDesign.values(seed, twirl).stream())
                .toList();
    }
}

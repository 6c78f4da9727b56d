package org.phasewalk.circuit.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

class GateCountTest {
    @Test
    void fourIndependentStepsTakeEightGatesOnIbmqx2AndAChainOfFourAtMostFourteen() {
        Calibration ibmqx2 = SampleCalibrations.named("ibmqx2");
        ParametrisedCircuit delta = Compiler.compile(LogicalCircuits.walk(4, false), ibmqx2);
        ParametrisedCircuit walk = Compiler.compile(LogicalCircuits.walk(4, true), ibmqx2);
        assertThat(delta.twoQubitGates()).isEqualTo(8);
        assertThat(walk.twoQubitGates()).isLessThanOrEqualTo(14);
        assertThat(List.of(delta, walk)).allMatch(circuit -> LogicalCircuits.resets(circuit) == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bowtie", "tee", "heavyhex", "ibmqx2", "ibmq_ourense", "ibm_sherbrooke", "ibm_fez"})
    void walksKeepToTheirBoundsWithFewQubitsLiveOn(String name) {
        for (int steps : List.of(1, 4, 5, 100)) {
            assertTight(steps, false, SampleCalibrations.named(name));
            assertTight(steps, true, SampleCalibrations.named(name));
        }
    }

    @Test
    void walksKeepToTheirBoundsOnAnyMapThatCanReset() {
        for (int seed = 0; seed < EquivalenceTest.CASES / 5; seed++) {
            Random random = new Random(seed * 7919L);
            Calibration device = SampleCalibrations.random(random, 3 + random.nextInt(10), true);
            assertTight(1 + random.nextInt(20), random.nextBoolean(), device);
        }
    }

    @Test
    void aHundredStepChainWindsThroughAHeavyHexLatticeThatCannotReset() {
        assertTight(100, true, SampleCalibrations.without(Gate.RESET, SampleCalibrations.named("heavyhex")));
    }

    @Test
    void aChainOfThousandsOfStepsRunsOnAHandfulOfQubits() {
        assertThat(assertTight(3000, true, SampleCalibrations.named("heavyhex")).qubits())
                .hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void anAmplifiedCircuitTakesOnlyItsOwnQubitsAndOneSpare() {
        ParametrisedCircuit compiled =
                Compiler.compile(LogicalCircuits.amplified(8, 16), SampleCalibrations.named("heavyhex"));
        // Where every pair is coupled, the walk takes 23 gates each way and the reflection 42.
        int unrouted = 23 + 16 * (2 * 23 + 42);
        assertThat(compiled.qubits()).hasSize(10);
        assertThat(compiled.twoQubitGates()).isLessThan((int) (2.2 * unrouted));
    }

    @ParameterizedTest
    @CsvSource({
        "2, false, false, 6",
        "3, false, false, 14",
        "5, false, false, 62",
        "4, true, false, 18",
        "12, true, false, 66",
        "2, true, true, 3",
        "3, true, true, 6",
        "4, true, true, 10",
        "5, false, true, 18"
    })
    void aGateWithManyControlsIsCheaperWithASpareQubitOrWherePhasesDoNotMatter(
            int controls, boolean spare, boolean phasesAreHarmless, int expected) {
        int[] qubits = IntStream.rangeClosed(0, controls).toArray();
        List<Operation> operations = new ArrayList<>();
        IntStream.of(qubits).forEach(qubit -> operations.add(Operation.of(Gate.RY, Angle.of(1), qubit)));
        operations.add(Operation.of(Gate.MCX, qubits));
        operations.add(Operation.of(phasesAreHarmless ? Gate.X : Gate.H, 0));
        LoweredCircuit program = CircuitLowering.of(
                LogicalCircuits.of(operations, IntStream.of(qubits).boxed().toArray(Integer[]::new)), spare);
        assertThat(IntStream.range(0, program.size())
                        .map(position -> program.at(position).gates())
                        .sum())
                .isEqualTo(expected);
    }

    @Test
    void gatesThatCancelOrCannotAffectTheMeasurementAreLeftOut() {
        List<Operation> operations = List.of(
                Operation.of(Gate.H, 0),
                Operation.of(Gate.H, 1),
                Operation.of(Gate.CX, 0, 1),
                Operation.of(Gate.CP, Angle.parameter(0), 1, 0),
                Operation.of(Gate.CP, Angle.parameter(0).times(-1), 0, 1),
                Operation.of(Gate.CX, 0, 1),
                Operation.of(Gate.CX, 1, 2));
        assertThat(Compiler.compile(LogicalCircuits.of(operations, 0), SampleCalibrations.named("tee"))
                        .operations())
                .map(Operation::gate)
                .containsExactly(Gate.SX);
    }

    private static ParametrisedCircuit assertTight(int steps, boolean markov, Calibration device) {
        ParametrisedCircuit compiled = Compiler.compile(LogicalCircuits.walk(steps, markov), device);
        String label = steps
                + (markov ? " Markov steps on " : " independent steps on ")
                + device.device().coupling();
        assertThat(compiled.twoQubitGates()).as(label).isBetween(2 * steps, markov ? 4 * steps - 2 : 3 * steps - 1);
        assertThat(LogicalCircuits.maxLive(compiled)).as(label).isLessThanOrEqualTo(markov ? 3 : 2);
        assertThat(Fitness.problem(compiled, device)).as(label).isEmpty();
        return compiled;
    }
}

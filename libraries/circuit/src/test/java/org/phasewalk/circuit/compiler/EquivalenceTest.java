package org.phasewalk.circuit.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.ReferenceData;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;

/** Compiling never changes a circuit's outcome probabilities, to 1e-10, and what it gives fits the device. */
class EquivalenceTest {
    /** Raise it with {@code -Dcases=N} for a longer search. */
    static final int CASES = Integer.getInteger("cases", 300);

    @Test
    void theReferenceSimulatorGivesTheReferenceCircuitsIdealProbabilities() {
        assertThat(ReferenceData.circuits()).isNotEmpty().allSatisfy(reference -> {
            double[] found = ReferenceSimulator.probabilities(
                    QasmReader.read(reference.get("qasm").asText()), List.of());
            reference
                    .get("ideal")
                    .properties()
                    .forEach(outcome -> assertThat(found[Integer.parseInt(outcome.getKey(), 2)])
                            .isCloseTo(outcome.getValue().asDouble(), within(1e-11)));
        });
    }

    @Test
    void randomCircuitsKeepTheirProbabilitiesOnRandomDevices() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            int qubits = 1 + random.nextInt(5);
            ParametrisedCircuit logical = LogicalCircuits.random(random, qubits, 1 + random.nextInt(22));
            // Each of the circuit's two resets takes one more qubit on a device that cannot reset.
            boolean canReset = random.nextBoolean();
            int size = qubits + (canReset ? 0 : 2) + random.nextInt(3);
            assertEquivalent(logical, SampleCalibrations.random(random, size, canReset), random, "seed " + seed);
        }
    }

    @Test
    void walksKeepTheirProbabilitiesOnRandomDevicesThatMayBeTooSmall() {
        for (int seed = 0; seed < CASES / 3; seed++) {
            Random random = new Random(seed * 104_729L);
            int steps = 1 + random.nextInt(8);
            boolean canReset = random.nextBoolean();
            Calibration device =
                    SampleCalibrations.random(random, (canReset ? 3 : steps + 1) + random.nextInt(3), canReset);
            assertEquivalent(LogicalCircuits.walk(steps, random.nextBoolean()), device, random, "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bowtie", "tee", "heavyhex", "ibmqx2", "ibmq_ourense", "ibm_sherbrooke", "ibm_fez"})
    void walksAndTheirAmplificationKeepTheirProbabilitiesOn(String name) {
        Random random = new Random(3);
        assertEquivalent(LogicalCircuits.walk(4, false), SampleCalibrations.named(name), random, "independent");
        assertEquivalent(LogicalCircuits.walk(9, true), SampleCalibrations.named(name), random, "Markov");
        assertEquivalent(LogicalCircuits.amplified(4, 2), SampleCalibrations.named(name), random, "amplified");
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "4, 1", "5, 0", "5, 1", "6, 0", "6, 1", "7, 0", "8, 1"})
    void aGateWithManyControlsIsExactWithAndWithoutASpareQubit(int controls, int spare) {
        Random random = new Random(controls);
        List<Operation> operations = new ArrayList<>();
        int[] qubits = IntStream.rangeClosed(0, controls).toArray();
        for (int qubit : qubits) {
            operations.add(Operation.of(Gate.RY, Angle.of(1.5 + random.nextDouble()), qubit));
            operations.add(Operation.of(Gate.P, Angle.of(random.nextDouble()), qubit));
        }
        operations.add(Operation.of(Gate.MCX, qubits));
        // Measuring in the X basis exposes any stray phase.
        IntStream.of(qubits).forEach(qubit -> operations.add(Operation.of(Gate.H, qubit)));
        ParametrisedCircuit logical =
                LogicalCircuits.of(operations, IntStream.of(qubits).boxed().toArray(Integer[]::new));
        assertEquivalent(logical, SampleCalibrations.random(random, qubits.length + spare, false), random, "");
    }

    @Test
    void aCounterIsRightThoughItsGatesLeaveStrayPhases() {
        Random random = new Random(4);
        assertEquivalent(LogicalCircuits.counter(random, 7), SampleCalibrations.random(random, 9, true), random, "");
    }

    private static void assertEquivalent(ParametrisedCircuit logical, Calibration device, Random random, String label) {
        ParametrisedCircuit compiled = Compiler.compile(logical, device);
        assertThat(Fitness.problem(compiled, device)).as(label).isEmpty();
        assertThat(compiled.parameters()).isEqualTo(logical.parameters());
        for (ParametrisedCircuit circuit : List.of(compiled, Folding.triple(compiled))) {
            List<Double> values = List.of(random.nextGaussian(), random.nextGaussian());
            assertThat(ReferenceSimulator.probabilities(circuit, values))
                    .as(label)
                    .containsExactly(ReferenceSimulator.probabilities(logical, values), within(1e-10));
        }
    }
}

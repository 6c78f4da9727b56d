package org.phasewalk.circuit.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

class ExpectedSignalTest {
    /** An error of 0.03 on two qubits depolarises 4% of the time. */
    private static final double PER_GATE = 0.96;

    private static final double CONTRAST = 0.9;

    @ParameterizedTest
    @ValueSource(strings = {"bowtie", "tee", "heavyhex"})
    void everyGateCostsSignalButDrawingAStepCostsNoGain(String name) {
        Calibration device = uniform(name);
        // Three CX between the index qubits, then one controlled phase on the data qubit.
        List<Operation> operations = new ArrayList<>(List.of(Operation.of(Gate.RY, Angle.of(1), 2)));
        for (int round = 0; round < 3; round++) {
            operations.add(Operation.of(Gate.RY, Angle.of(0.7), 1));
            operations.add(Operation.of(Gate.CX, 2, 1));
        }
        operations.addAll(LogicalCircuits.walk(1, false).operations());
        ParametrisedCircuit compiled = Compiler.compile(LogicalCircuits.of(operations, 0), device);
        ParametrisedCircuit folded = Folding.triple(compiled);
        assertThat(compiled.twoQubitGates()).isEqualTo(5);
        assertThat(folded.twoQubitGates()).isEqualTo(15);
        assertThat(ExpectedSignal.of(compiled, device)).isCloseTo(CONTRAST * Math.pow(PER_GATE, 5), within(1e-12));
        assertThat(ExpectedSignal.gain(compiled, device)).isCloseTo(CONTRAST * Math.pow(PER_GATE, 2), within(1e-12));
        assertThat(ExpectedSignal.gain(folded, device)).isCloseTo(CONTRAST * Math.pow(PER_GATE, 6), within(1e-12));
    }

    @Test
    void everyGateCostsGainOnceTheMeasuredQubitIsTurnedOffItsAxes() {
        Calibration device = uniform("bowtie");
        List<Operation> operations = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            operations.add(Operation.of(Gate.RY, Angle.of(0.4), 1));
            operations.add(Operation.of(Gate.CX, 1, 0));
            operations.add(Operation.of(Gate.RY, Angle.of(0.7), 0));
        }
        assertThat(ExpectedSignal.gain(Compiler.compile(LogicalCircuits.of(operations, 0), device), device))
                .isCloseTo(CONTRAST * Math.pow(PER_GATE, 3), within(1e-12));
    }

    @Test
    void aQubitOnTheEquatorDecaysWithT2AndOneAtAPoleWithT1() {
        Calibration device = SampleCalibrations.with(
                SampleCalibrations.named("tee"),
                new DeviceNoise(
                        List.of(new QubitFigures(0, 10e-6, 4e-6, 0, 0, null)),
                        List.of(new GateFigures(Gate.SX, List.of(0), 0, 1e-6))));
        Operation sx = Operation.of(Gate.SX, 0);
        assertThat(ExpectedSignal.gain(new ParametrisedCircuit(List.of(), List.of(sx, sx), List.of(0), true), device))
                .isCloseTo(Math.exp(-1.0 / 4 - 1.0 / 10), within(1e-12));
    }

    @Test
    void aDeadGateLeavesNoSignal() {
        Calibration device = SampleCalibrations.named("bowtie");
        ParametrisedCircuit circuit =
                new ParametrisedCircuit(List.of(), List.of(Operation.of(Gate.CX, 0, 1)), List.of(1), true);
        Calibration dead = SampleCalibrations.withError(device, Gate.CX, Set.of(0, 1), 1);
        assertThat(ExpectedSignal.of(circuit, dead)).isZero();
        assertThat(ExpectedSignal.gain(circuit, dead)).isZero();
    }

    private static Calibration uniform(String name) {
        Calibration device = SampleCalibrations.named(name);
        return SampleCalibrations.with(
                device,
                new DeviceNoise(
                        device.noise().qubits().stream()
                                .map(figures -> new QubitFigures(figures.qubit(), null, null, 0.04, 0.06, null))
                                .toList(),
                        device.device().coupling().stream()
                                .map(pair -> new GateFigures(device.device().twoQubitGate(), pair, 0.03, 0))
                                .toList()));
    }
}

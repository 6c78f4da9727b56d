package org.phasewalk.circuit.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.QubitFigures;

class PlacementTest {
    private static final Calibration BOWTIE = SampleCalibrations.named("bowtie");
    private static final Calibration TEE = SampleCalibrations.named("tee");
    private static final Calibration HEAVY_HEX = SampleCalibrations.named("heavyhex");

    @Test
    void aCircuitGoesToTheBestLinkAndIsMeasuredOnItsBetterEnd() {
        Calibration device = SampleCalibrations.withQubits(
                SampleCalibrations.withError(HEAVY_HEX, Gate.CZ, Set.of(70, 71), 1e-4),
                figures -> readout(figures, figures.qubit() == 71 ? 0.001 : 0.002));
        ParametrisedCircuit compiled = Compiler.compile(LogicalCircuits.walk(1, false), device);
        assertThat(compiled.qubits()).containsExactly(70, 71);
        assertThat(compiled.measured()).containsExactly(71);
    }

    @Test
    void aLinkThatDiesOrGrowsPoorIsAvoided() {
        ParametrisedCircuit before = Compiler.compile(LogicalCircuits.walk(4, false), BOWTIE);
        assertThat(links(before)).contains(Set.of(2, 4));
        for (double error : List.of(0.25, 1.0)) {
            Calibration later = SampleCalibrations.withError(BOWTIE, Gate.CX, Set.of(2, 4), error);
            assertThat(links(Compiler.compile(LogicalCircuits.walk(4, false), later)))
                    .doesNotContain(Set.of(2, 4));
            assertThat(Fitness.problem(before, later).isPresent()).isEqualTo(error == 1);
        }
    }

    @Test
    void aDeadQubitIsAvoidedByResettingTheOthers() {
        ParametrisedCircuit compiled = Compiler.compile(
                LogicalCircuits.walk(4, true), SampleCalibrations.withError(BOWTIE, Gate.SX, Set.of(3), 1));
        assertThat(compiled.qubits()).doesNotContain(3);
        assertThat(LogicalCircuits.resets(compiled)).isPositive();
    }

    @Test
    void theDataQubitKeepsOffAQubitThatDephasesFast() {
        Calibration device = SampleCalibrations.withQubits(
                BOWTIE,
                figures ->
                        new QubitFigures(figures.qubit(), 1e-4, figures.qubit() == 1 ? 1e-4 : 2e-6, 0.02, 0.02, null));
        assertThat(Compiler.compile(LogicalCircuits.walk(2, false), device).measured())
                .containsExactly(1);
    }

    @Test
    void aLinkWithNoFiguresIsNotMistakenForAPerfectOne() {
        Set<Integer> best = links(Compiler.compile(LogicalCircuits.walk(1, false), HEAVY_HEX))
                .get(0);
        DeviceNoise noise = HEAVY_HEX.noise();
        Calibration gap = SampleCalibrations.with(
                HEAVY_HEX,
                new DeviceNoise(
                        noise.qubits(),
                        noise.gates().stream()
                                .filter(gate -> !Set.copyOf(gate.qubits()).equals(best))
                                .toList()));
        assertThat(links(Compiler.compile(LogicalCircuits.walk(1, false), gap))).doesNotContain(best);
    }

    @Test
    void aCircuitThatFitsIsNotReset() {
        assertThat(LogicalCircuits.resets(Compiler.compile(LogicalCircuits.walk(30, true), HEAVY_HEX)))
                .isZero();
    }

    @Test
    void aDeviceThatIsTooSmallIsRefusedWithBothNumbers() {
        assertThatThrownBy(() ->
                        Compiler.compile(LogicalCircuits.walk(10, false), SampleCalibrations.without(Gate.RESET, TEE)))
                .isInstanceOf(CompileException.class)
                .hasMessage("the circuit needs 11 qubits, but tee has 5 and cannot reset them");
        assertThatThrownBy(() -> Compiler.compile(LogicalCircuits.amplified(6, 1), TEE))
                .hasMessage("the circuit needs 7 qubits at once, but tee has 5");
        assertThatThrownBy(() -> Compiler.compile(
                        LogicalCircuits.amplified(3, 1), SampleCalibrations.withError(TEE, Gate.ECR, Set.of(1, 3), 1)))
                .hasMessage(
                        "the circuit needs 4 qubits at once, but tee has 3 of its 5 working, readable and connected");
    }

    @Test
    void aDeviceThatCannotBeReadIsRefused() {
        Calibration unreadable = SampleCalibrations.withQubits(TEE, figures -> readout(figures, 0.5));
        assertThatThrownBy(() -> Compiler.compile(LogicalCircuits.walk(1, false), unreadable))
                .isInstanceOf(CompileException.class)
                .hasMessageContaining("0 of its 5 working, readable");
    }

    @Test
    void compilingTwiceGivesTheSameGates() {
        assertThat(Compiler.compile(LogicalCircuits.amplified(4, 1), HEAVY_HEX))
                .isEqualTo(Compiler.compile(LogicalCircuits.amplified(4, 1), HEAVY_HEX));
    }

    @Test
    void aReadoutCircuitPreparesOneQubitWithWhatTheDeviceHas() {
        assertThat(Compiler.readout(3, false, TEE))
                .isEqualTo(new ParametrisedCircuit(List.of(), List.of(), List.of(3), true));
        assertThat(Compiler.readout(3, true, TEE).operations()).containsExactly(Operation.of(Gate.X, 3));
        assertThat(Compiler.readout(3, true, SampleCalibrations.without(Gate.X, TEE))
                        .operations())
                .containsExactly(Operation.of(Gate.SX, 3), Operation.of(Gate.SX, 3));
        assertThatThrownBy(() -> Compiler.readout(5, true, TEE)).hasMessage("tee has no working qubit 5");
    }

    private static QubitFigures readout(QubitFigures figures, double error) {
        return new QubitFigures(figures.qubit(), figures.t1(), figures.t2(), error, error, null);
    }

    private static List<Set<Integer>> links(ParametrisedCircuit circuit) {
        return circuit.operations().stream()
                .map(operation -> Set.copyOf(operation.qubits()))
                .filter(qubits -> qubits.size() == 2)
                .toList();
    }
}

package org.phasewalk.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Canonical amplitude estimation of a process circuit: controlled Grover powers, then an inverse Fourier transform. */
final class PhaseEstimation {
    private final List<Operation> operations = new ArrayList<>();
    private final List<Operation> process;
    private final List<Integer> register;

    private PhaseEstimation(ParametrisedCircuit process) {
        this.process = process.operations();
        register = List.copyOf(process.qubits());
    }

    static ParametrisedCircuit of(ParametrisedCircuit process, int evaluationQubits) {
        PhaseEstimation circuit = new PhaseEstimation(process);
        int first = process.qubits().last() + 1;
        circuit.operations.addAll(process.operations());
        for (int bit = 0; bit < evaluationQubits; bit++) {
            circuit.operations.add(Operation.of(Gate.H, first + bit));
            for (int power = 0; power < 1 << (evaluationQubits - 1 - bit); power++) {
                circuit.grover(first + bit);
            }
        }
        for (int bit = 0; bit < evaluationQubits; bit++) {
            for (int lower = 0; lower < bit; lower++) {
                Angle turn = Angle.of(-Math.PI / (1 << (bit - lower)));
                circuit.operations.add(Operation.of(Gate.CP, turn, first + lower, first + bit));
            }
            circuit.operations.add(Operation.of(Gate.H, first + bit));
        }
        List<Integer> measured =
                IntStream.range(first, first + evaluationQubits).boxed().toList();
        return new ParametrisedCircuit(process.parameters(), circuit.operations, measured, false);
    }

    /** Only the two reflections need the control, since the process circuit and its inverse cancel without them. */
    private void grover(int control) {
        int data = register.get(0);
        operations.add(Operation.of(Gate.CZ, control, data));
        for (int position = process.size() - 1; position >= 0; position--) {
            Operation gate = process.get(position);
            operations.add(
                    new Operation(gate.gate(), gate.qubits(), gate.angle().times(-1)));
        }
        List<Integer> all = new ArrayList<>(register.subList(1, register.size()));
        all.addAll(List.of(control, data));
        register.forEach(qubit -> operations.add(Operation.of(Gate.X, qubit)));
        operations.add(Operation.of(Gate.H, data));
        operations.add(new Operation(Gate.MCX, all, Angle.ZERO));
        operations.add(Operation.of(Gate.H, data));
        register.forEach(qubit -> operations.add(Operation.of(Gate.X, qubit)));
        operations.add(Operation.of(Gate.P, Angle.of(Math.PI), control));
        operations.addAll(process);
    }
}

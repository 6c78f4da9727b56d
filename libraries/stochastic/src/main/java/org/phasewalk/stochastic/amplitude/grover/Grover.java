package org.phasewalk.stochastic.amplitude.grover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * The Grover operator Q = −A·S₀·A†·Z of a circuit A, where Z acts on A's measured qubit and S₀ negates |0…0⟩. If the
 * mean of A's ±1 outcome is cos ω, then Q turns A|0…0⟩ in a plane where its eigenvalues are exp(±iω).
 */
public final class Grover {
    private final ParametrisedCircuit oracle;
    private final List<Operation> inverse = new ArrayList<>();
    private final int data;
    private final List<Integer> others;

    /** @param oracle a logical circuit without resets that measures one qubit */
    public Grover(ParametrisedCircuit oracle) {
        this.oracle = oracle;
        data = oracle.measured().get(0);
        others = oracle.qubits().stream().filter(qubit -> qubit != data).toList();
        for (int index = oracle.operations().size() - 1; index >= 0; index--) {
            inverse.add(inverse(oracle.operations().get(index)));
        }
    }

    private static Operation inverse(Operation operation) {
        return switch (operation.gate()) {
            case H, X, CX, CZ, ECR, MCX, DELAY -> operation;
            case RY, RZ, P, CP ->
                new Operation(
                        operation.gate(), operation.qubits(), operation.angle().times(-1));
            case SX, RESET ->
                throw new IllegalArgumentException(operation.gate().label() + " is not undone by one gate");
        };
    }

    /** Q^power·A, whose outcome has the mean cos((2·power + 1)ω). */
    public ParametrisedCircuit amplified(int power) {
        List<Operation> operations = new ArrayList<>(oracle.operations());
        List<Operation> step = step(List.of());
        for (int applied = 0; applied < power; applied++) {
            operations.addAll(step);
        }
        return new ParametrisedCircuit(oracle.parameters(), operations, oracle.measured(), false);
    }

    /** The gates of {@link #amplified}, counted without building them. */
    public long gates(long power) {
        long reflections = 2L * qubits() + 6;
        return inverse.size() + power * (2L * inverse.size() + reflections);
    }

    /** The qubits of A. */
    public int qubits() {
        return others.size() + 1;
    }

    ParametrisedCircuit oracle() {
        return oracle;
    }

    /** −Q where the controls are 1. Only the two reflections need them, since A and A† otherwise cancel. */
    List<Operation> step(List<Integer> controls) {
        List<Operation> flips = IntStream.concat(others.stream().mapToInt(Integer::intValue), IntStream.of(data))
                .mapToObj(qubit -> Operation.of(Gate.X, qubit))
                .toList();
        List<Integer> all = new ArrayList<>(controls);
        all.addAll(others);
        List<Operation> step = new ArrayList<>(negation(controls));
        step.addAll(inverse);
        step.addAll(flips);
        step.addAll(negation(all));
        step.addAll(flips);
        step.addAll(oracle.operations());
        return step;
    }

    /** Negates the states in which the measured qubit and all the controls are 1. */
    private List<Operation> negation(List<Integer> controls) {
        Gate flip = Gate.controlledX(controls.size());
        int[] qubits = IntStream.concat(controls.stream().mapToInt(Integer::intValue), IntStream.of(data))
                .toArray();
        return List.of(Operation.of(Gate.H, data), Operation.of(flip, qubits), Operation.of(Gate.H, data));
    }
}

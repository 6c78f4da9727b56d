package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;

/**
 * Collects the gates of a process circuit. Phases that every path shares are added up and applied by one gate at the
 * end.
 */
final class ProcessCircuitBuilder {
    private static final int DATA = 0;

    private final List<Operation> operations = new ArrayList<>();
    private final Map<Angle, Angle> angles = new HashMap<>();

    /** What is added on every path or, under a {@link #condition}, on every path that meets it. */
    private double[] shared;

    /** The qubit that has to be 1 for anything to be added to the sum, or none. */
    private List<Integer> condition = List.of();

    private boolean opened;
    private final boolean variableRotations;
    private final List<Draw> draws = new ArrayList<>();
    private int qubits = 1;
    private int rotations;

    /** @param variableRotations whether the rotations that draw outcomes are parameters, as a check needs them to be */
    ProcessCircuitBuilder(int dimensions, boolean variableRotations) {
        shared = new double[dimensions];
        this.variableRotations = variableRotations;
    }

    boolean hasVariableRotations() {
        return variableRotations;
    }

    /** The angle of a new parameter, which counts half turns so that a check's values are short binary fractions. */
    Angle freshRotation() {
        Limits.CHECKED_ROTATIONS.checkSoFar("check", rotations + 1.0);
        return Angle.parameter(dimensions() + 1 + rotations++).times(Math.PI);
    }

    void record(Draw draw) {
        draws.add(draw);
    }

    List<Draw> draws() {
        return draws;
    }

    int gates() {
        return operations.size();
    }

    int dimensions() {
        return shared.length;
    }

    int freshQubit() {
        return qubits++;
    }

    /** Puts the data qubit in |+⟩, ready for phases, unless that has been done. */
    void open() {
        if (!opened) {
            add(Gate.H, Angle.ZERO, DATA);
            opened = true;
        }
    }

    List<Integer> condition() {
        return condition;
    }

    /** Writes a part of the process that counts only where a qubit is 1. That qubit must be 0 wherever the present condition fails. */
    void where(int qubit, Runnable part) {
        List<Integer> outerCondition = condition;
        double[] outerShared = shared;
        condition = List.of(qubit);
        shared = new double[outerShared.length];
        part.run();
        if (Arrays.stream(shared).anyMatch(length -> length != 0)) {
            open();
            add(Gate.CP, phase(shared), qubit, DATA);
        }
        condition = outerCondition;
        shared = outerShared;
    }

    /** Adds an operation as it is, with no phase or condition attached. */
    void prepare(Operation operation) {
        reserve(1);
        operations.add(operation);
    }

    void rotate(Angle angle, int qubit) {
        add(Gate.RY, angle, qubit);
    }

    /** X on the target where all the controls, of which there may be none, are 1. */
    void flip(List<Integer> controls, int target) {
        Gate gate = Gate.controlledX(controls.size());
        add(
                gate,
                Angle.ZERO,
                IntStream.concat(controls.stream().mapToInt(Integer::intValue), IntStream.of(target))
                        .toArray());
    }

    /** Adds a vector to the sum on the paths where a qubit is 1. */
    void shiftWhere(int qubit, double[] vector) {
        if (condition.isEmpty()) {
            add(Gate.CP, phase(vector), qubit, DATA);
            return;
        }
        // The product of two bits is half their sum, less half their parity.
        double[] half = Arrays.stream(vector).map(length -> length / 2).toArray();
        shift(half);
        add(Gate.CP, phase(half), qubit, DATA);
        flip(condition, qubit);
        add(Gate.CP, phase(half).times(-1), qubit, DATA);
        flip(condition, qubit);
    }

    /** Adds the difference between two origins on every path. */
    void shift(List<Double> from, List<Double> to) {
        shift(IntStream.range(0, dimensions())
                .mapToDouble(axis -> Decimals.difference(to.get(axis), from.get(axis)))
                .toArray());
    }

    /** Adds a vector to the sum on every path. */
    void shift(double[] vector) {
        Arrays.setAll(shared, axis -> shared[axis] + vector[axis]);
    }

    /** Refuses the process unless so many more gates are within the limit. */
    void reserve(double gates) {
        Limits.GATES.checkSoFar("process", operations.size() + gates);
    }

    ParametrisedCircuit measured() {
        open();
        add(Gate.P, phase(shared).plus(Angle.parameter(dimensions())), DATA);
        add(Gate.H, Angle.ZERO, DATA);
        List<String> parameters = new ArrayList<>();
        IntStream.rangeClosed(1, dimensions()).forEach(axis -> parameters.add("v" + axis));
        parameters.add("shift");
        IntStream.range(0, rotations).forEach(rotation -> parameters.add("r" + rotation));
        return new ParametrisedCircuit(parameters, operations, List.of(DATA), false);
    }

    private static Angle phase(double[] vector) {
        return new Angle(0, Arrays.stream(vector).boxed().toList());
    }

    private void add(Gate gate, Angle angle, int... on) {
        prepare(Operation.of(gate, angles.computeIfAbsent(angle, first -> first), on));
    }
}

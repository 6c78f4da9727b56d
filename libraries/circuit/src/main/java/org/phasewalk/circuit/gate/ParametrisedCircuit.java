package org.phasewalk.circuit.gate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * A sequence of gates on qubits that start in |0⟩, followed by measurements. Its angles are affine in its parameters,
 * so it is compiled once and bound many times.
 *
 * @param parameters the parameters' names, in the order in which values are bound
 * @param measured the qubit read into each classical bit, bit 0 first
 * @param physical whether qubit numbers name a device's qubits
 */
public record ParametrisedCircuit(
        List<String> parameters, List<Operation> operations, List<Integer> measured, boolean physical) {
    public ParametrisedCircuit {
        parameters = List.copyOf(parameters);
        operations = List.copyOf(operations);
        measured = List.copyOf(measured);
        if (measured.isEmpty() || Set.copyOf(measured).size() != measured.size()) {
            throw new IllegalArgumentException("a circuit measures one or more distinct qubits, not " + measured);
        }
        for (Operation operation : operations) {
            if (operation.angle().slopes().size() > parameters.size()) {
                throw new IllegalArgumentException(operation + " uses a parameter that is not among " + parameters);
            }
        }
    }

    /** The same gates with numbers in place of the parameters. */
    public ParametrisedCircuit bind(List<Double> values) {
        if (values.size() != parameters.size()) {
            throw new IllegalArgumentException(values.size() + " values cannot bind the parameters " + parameters);
        }
        List<Operation> bound = operations.stream()
                .map(operation -> operation.angle().isConstant()
                        ? operation
                        : new Operation(
                                operation.gate(),
                                operation.qubits(),
                                Angle.of(operation.angle().at(values))))
                .toList();
        return new ParametrisedCircuit(List.of(), bound, measured, physical);
    }

    /** The same gates with numbers in place of the last parameters. The earlier ones remain. */
    public ParametrisedCircuit bindLast(List<Double> values) {
        int kept = parameters.size() - values.size();
        if (kept < 0) {
            throw new IllegalArgumentException(values.size() + " values cannot bind the parameters " + parameters);
        }
        List<Double> all = new ArrayList<>(Collections.nCopies(kept, 0.0));
        all.addAll(values);
        List<Operation> bound = operations.stream()
                .map(operation -> operation.angle().slopes().size() <= kept
                        ? operation
                        : new Operation(
                                operation.gate(),
                                operation.qubits(),
                                new Angle(
                                        operation.angle().at(all),
                                        operation.angle().slopes().subList(0, kept))))
                .toList();
        return new ParametrisedCircuit(parameters.subList(0, kept), bound, measured, physical);
    }

    /** Every qubit that a gate or a measurement touches. */
    public SortedSet<Integer> qubits() {
        Set<Integer> touched = new HashSet<>(measured);
        operations.forEach(operation -> touched.addAll(operation.qubits()));
        return new TreeSet<>(touched);
    }

    /** The number of gates on more than one qubit. Once compiled, these are the device's two-qubit gates. */
    public int twoQubitGates() {
        return (int) operations.stream()
                .filter(operation -> operation.qubits().size() > 1)
                .count();
    }

    /** The most gates that must run one after another, delays and measurements aside. */
    public int depth() {
        return (int) longestPath(operation -> operation.gate() == Gate.DELAY ? 0 : 1);
    }

    /** The greatest total weight of gates that must run one after another because they share qubits. */
    public double longestPath(ToDoubleFunction<Operation> weight) {
        Map<Integer, Double> busyUntil = new HashMap<>();
        double longest = 0;
        for (Operation operation : operations) {
            double start = 0;
            for (Integer qubit : operation.qubits()) {
                start = Math.max(start, busyUntil.getOrDefault(qubit, 0.0));
            }
            double end = start + weight.applyAsDouble(operation);
            operation.qubits().forEach(qubit -> busyUntil.put(qubit, end));
            longest = Math.max(longest, end);
        }
        return longest;
    }
}

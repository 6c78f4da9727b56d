package org.phasewalk.stochastic.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.phasewalk.stochastic.process.Step;

/** The qubits that hold one step's outcome as a binary number, lowest bit first. A certain outcome needs none. */
record IndexRegister(Step step, List<Integer> qubits) {
    /**
     * Draws the outcome bit by bit, each given the state and the bits before it.
     *
     * @param patterns for each state, the values of the controls: bit k is that of control k
     */
    static IndexRegister draw(ProcessCircuitBuilder builder, Step step, List<Integer> controls, long[] patterns) {
        List<Integer> qubits = new ArrayList<>();
        for (int weight = 1; weight < step.outcomes(); weight *= 2) {
            int bit = weight;
            Map<Long, double[]> odds = new HashMap<>();
            step.forEach((state, outcome, probability, next) -> {
                long pattern = patterns[state] << qubits.size() | (outcome % bit);
                odds.computeIfAbsent(pattern, first -> new double[2])[outcome / bit % 2] += probability;
            });
            Map<Long, Double> angles = new HashMap<>();
            odds.forEach((pattern, pair) -> angles.put(pattern, MultiplexedRotation.angle(pair[0], pair[1])));
            List<Integer> given = new ArrayList<>(qubits);
            given.addAll(controls);
            int qubit = builder.freshQubit();
            MultiplexedRotation.rotate(builder, given, angles, qubit);
            qubits.add(qubit);
        }
        return new IndexRegister(step, qubits);
    }

    /**
     * Adds the outcome's value to the sum, with one controlled phase for each parity of the qubits that the value
     * depends on. Up to three outcomes, or equally spaced ones, need only one for each qubit.
     *
     * @param keep whether a later step reads the register, which must then be left as it was
     */
    void addToSum(ProcessCircuitBuilder builder, boolean keep) {
        double[][] spectra = new double[builder.dimensions()][];
        Arrays.setAll(spectra, axis -> spectrum(outcome -> step.increment(outcome, axis), -step.lowest(axis)));
        builder.shift(step.after(new double[spectra.length], 0));
        PhaseTable.addParities(builder, qubits, spectra, keep);
    }

    /**
     * The Walsh transform of the outcomes' values. Bit patterns that no outcome uses get the value that makes their
     * Möbius coefficient 0, so that they add no gate.
     */
    private double[] spectrum(IntToDoubleFunction value, double size) {
        double[] table = new double[1 << qubits.size()];
        for (int number = 0; number < table.length; number++) {
            if (number < step.outcomes()) {
                table[number] = value.applyAsDouble(number);
            } else {
                for (int removed = number; removed > 0; removed = (removed - 1) & number) {
                    table[number] += (Integer.bitCount(removed) % 2 == 1 ? 1 : -1) * table[number ^ removed];
                }
            }
        }
        WalshTransform.transform(table);
        Arrays.setAll(table, subset -> Math.abs(table[subset]) <= 4 * Math.ulp(size) ? 0 : table[subset]);
        return table;
    }
}

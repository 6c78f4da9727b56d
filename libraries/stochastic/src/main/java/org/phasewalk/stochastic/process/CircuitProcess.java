package org.phasewalk.stochastic.process;

import java.util.Collections;
import java.util.List;
import org.phasewalk.circuit.gate.StatePreparation;

/**
 * A weighted sum of the qubits of a user's own circuit. No recursion gives its probabilities.
 *
 * @param chain has a step for each qubit, and lists the sums that the weights allow
 */
public record CircuitProcess(StatePreparation preparation, Chain chain) implements StochasticProcess {
    /** The most qubits of a state vector that is computed for display. */
    public static final int MAX_EXACT_QUBITS = 22;

    /** So many amplitudes of that state vector take about the memory of one branch in a plan. */
    private static final int AMPLITUDES_A_BRANCH = 32;

    /** Takes the vector that each qubit adds to the sum where it is 1. */
    public static CircuitProcess of(double[] start, StatePreparation preparation, List<double[]> weights) {
        Chain bits = Independent.of(
                        start,
                        weights.stream()
                                .map(weight -> new double[][] {new double[start.length], weight})
                                .toList(),
                        Collections.nCopies(weights.size(), new double[] {0.5, 0.5}))
                .chain();
        return new CircuitProcess(preparation, bits.with(TailRule.UNKNOWN, Approximation.NONE));
    }

    @Override
    public long size() {
        int qubits = preparation.qubits();
        return chain.branches()
                + preparation.operations().size()
                + (qubits > MAX_EXACT_QUBITS ? 0 : (1L << qubits) / AMPLITUDES_A_BRANCH);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.circuit(this);
    }
}

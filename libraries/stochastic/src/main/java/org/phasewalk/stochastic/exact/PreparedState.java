package org.phasewalk.stochastic.exact;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.StatePreparation;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.CircuitProcess;
import org.phasewalk.stochastic.process.Independent;
import org.phasewalk.stochastic.process.Step;
import org.phasewalk.stochastic.process.internal.TargetMatrix;

/** The distribution of the sum of a user's circuit, from its state vector. */
final class PreparedState {
    /** The most pairs of amplitudes that the gates may update, which takes a few seconds. */
    private static final double MAX_UPDATES = 4e9;

    /** A probability below this is what rounding has left of zero. */
    private static final double RESIDUE = 1e-28;

    private final double[] real;
    private final double[] imaginary;

    private PreparedState(int qubits) {
        real = new double[1 << qubits];
        imaginary = new double[1 << qubits];
        real[0] = 1;
    }

    /** A chain of one step that draws the whole sum; empty where the state is too large, or the sums too many. */
    static Optional<Chain> chainOf(CircuitProcess process) {
        StatePreparation preparation = process.preparation();
        int qubits = preparation.qubits();
        if (qubits > CircuitProcess.MAX_EXACT_QUBITS
                || preparation.operations().stream()
                                .mapToDouble(gate ->
                                        Math.scalb(1.0, qubits - gate.qubits().size()))
                                .sum()
                        > MAX_UPDATES) {
            return Optional.empty();
        }
        PreparedState state = new PreparedState(qubits);
        preparation.operations().forEach(state::apply);
        return state.sums(process.chain());
    }

    private void apply(Operation gate) {
        TargetMatrix matrix = TargetMatrix.of(gate);
        int target = 1 << gate.qubit(gate.qubits().size() - 1);
        int used = gate.qubits().stream().mapToInt(qubit -> 1 << qubit).sum();
        int free = (real.length - 1) & ~used;
        // In every gate of a preparation, only the last entry of the matrix can be complex.
        double a = matrix.topLeft().getReal();
        double b = matrix.topRight().getReal();
        double c = matrix.bottomLeft().getReal();
        double dReal = matrix.bottomRight().getReal();
        double dImaginary = matrix.bottomRight().getImaginary();
        int subset = 0;
        do {
            int one = subset | used;
            int zero = one ^ target;
            double zeroReal = real[zero];
            double zeroImaginary = imaginary[zero];
            double oneReal = real[one];
            double oneImaginary = imaginary[one];
            real[zero] = a * zeroReal + b * oneReal;
            imaginary[zero] = a * zeroImaginary + b * oneImaginary;
            real[one] = c * zeroReal + dReal * oneReal - dImaginary * oneImaginary;
            imaginary[one] = c * zeroImaginary + dReal * oneImaginary + dImaginary * oneReal;
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    /** @param bits has a step for each qubit, whose outcomes are its values */
    private Optional<Chain> sums(Chain bits) {
        NavigableMap<double[], Double> sums = new TreeMap<>(bits.orderOfSums());
        if (!collect(bits, 0, 0, new double[bits.dimensions()], sums)) {
            return Optional.empty();
        }
        return Optional.of(Independent.of(
                        new double[bits.dimensions()],
                        List.<double[][]>of(
                                sums.keySet().stream().map(bits::sumAt).toArray(double[][]::new)),
                        List.of(sums.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()))
                .chain());
    }

    /** Adds the outcomes that begin with some bits, and returns false as soon as the sums are too many. */
    private boolean collect(Chain bits, int qubit, int outcome, double[] sum, NavigableMap<double[], Double> sums) {
        if (qubit < bits.steps().size()) {
            Step step = bits.steps().get(qubit);
            return collect(bits, qubit + 1, outcome, step.after(sum, 0), sums)
                    && collect(bits, qubit + 1, outcome | 1 << qubit, step.after(sum, 1), sums);
        }
        double probability = real[outcome] * real[outcome] + imaginary[outcome] * imaginary[outcome];
        if (probability > RESIDUE) {
            sums.merge(sum, probability, Double::sum);
        }
        return sums.size() <= SumConvolution.MAX_SUMS;
    }
}

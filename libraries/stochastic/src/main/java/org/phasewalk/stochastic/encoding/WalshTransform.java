package org.phasewalk.stochastic.encoding;

import java.util.List;

/** Functions of a few qubits as sums over the parities of their subsets, which CX gates compute. */
final class WalshTransform {
    private WalshTransform() {}

    /** Replaces f by the c with f(x) = Σ c(m)·(−1)^|m ∧ x|. */
    static void transform(double[] table) {
        for (int bit = 1; bit < table.length; bit *= 2) {
            for (int low = 0; low < table.length; low++) {
                if ((low & bit) == 0) {
                    double difference = (table[low] - table[low | bit]) / 2;
                    table[low] = (table[low] + table[low | bit]) / 2;
                    table[low | bit] = difference;
                }
            }
        }
    }

    /** The Gray code, in which neighbouring subsets differ by one qubit. */
    static int subset(int position) {
        return position ^ (position >> 1);
    }

    /** Adds the parity of a subset of the qubits to the target. */
    static void addParity(ProcessCircuitBuilder builder, List<Integer> qubits, int subset, int target) {
        for (int rest = subset; rest != 0; rest &= rest - 1) {
            builder.flip(List.of(qubits.get(Integer.numberOfTrailingZeros(rest))), target);
        }
    }
}

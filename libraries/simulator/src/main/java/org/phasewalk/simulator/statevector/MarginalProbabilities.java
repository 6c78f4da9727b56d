package org.phasewalk.simulator.statevector;

import org.phasewalk.simulator.kernel.BitMasks;

/** Reads the probabilities of some bits from a state vector. */
final class MarginalProbabilities {
    private static final int RUN = 1 << 8;

    private MarginalProbabilities() {}

    static double[] of(double[] state, int[] bits) {
        int half = state.length / 2;
        int run = Math.min(RUN, half);
        int[] lowOutcome = new int[run];
        for (int low = 0; low < run; low++) {
            lowOutcome[low] = BitMasks.collect(low, bits);
        }
        int measuredHigh = BitMasks.union(bits) & -run;
        int otherHigh = (half - 1) & -run & ~measuredHigh;
        double[] outcomes = new double[1 << bits.length];
        int fixed = 0;
        do {
            double[] sums = sumRuns(state, fixed, otherHigh, run);
            int highOutcome = BitMasks.collect(fixed, bits);
            for (int low = 0; low < run; low++) {
                outcomes[highOutcome | lowOutcome[low]] += sums[low];
            }
            fixed = (fixed - measuredHigh) & measuredHigh;
        } while (fixed != 0);
        return outcomes;
    }

    private static double[] sumRuns(double[] state, int fixed, int free, int run) {
        double[] sums = new double[run];
        int subset = 0;
        do {
            int re = fixed | subset;
            int im = re + state.length / 2;
            for (int low = 0; low < run; low++) {
                sums[low] += state[re + low] * state[re + low] + state[im + low] * state[im + low];
            }
            subset = (subset - free) & free;
        } while (subset != 0);
        return sums;
    }
}

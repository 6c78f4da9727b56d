package org.phasewalk.simulator.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws counts by halving the outcomes: one binomial draw for each pair of halves that any shot reaches. */
public final class MultinomialSampler {
    /** Receives the outcomes that were drawn. */
    @FunctionalInterface
    public interface Tally {
        void add(int outcome, int count);
    }

    /** A binary tree whose leaves are the weights, and whose node n is the sum of nodes 2n and 2n + 1. */
    private final double[] sums;

    /** The number of weights must be a power of two. Weights that rounding has made negative count as zero. */
    public MultinomialSampler(double[] weights) {
        sums = new double[2 * weights.length];
        for (int outcome = 0; outcome < weights.length; outcome++) {
            sums[weights.length + outcome] = Math.max(weights[outcome], 0);
        }
        for (int node = weights.length - 1; node > 0; node--) {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
        if (!(sums[1] > 0 && Double.isFinite(sums[1]))) {
            throw new IllegalArgumentException("the outcomes' probabilities sum to " + sums[1]);
        }
    }

    public int outcomes() {
        return sums.length / 2;
    }

    public double probability(int outcome) {
        return sums[outcomes() + outcome] / sums[1];
    }

    public void draw(int shots, UniformRandomProvider random, Tally tally) {
        draw(1, shots, random, tally);
    }

    private void draw(int node, int shots, UniformRandomProvider random, Tally tally) {
        if (shots == 0) {
            return;
        }
        if (node >= outcomes()) {
            tally.add(node - outcomes(), shots);
            return;
        }
        int lower = BinomialSampler.draw(shots, sums[2 * node] / sums[node], random);
        draw(2 * node, lower, random, tally);
        draw(2 * node + 1, shots - lower, random, tally);
    }
}

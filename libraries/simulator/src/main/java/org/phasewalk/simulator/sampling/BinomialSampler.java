package org.phasewalk.simulator.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;

/**
 * Exact binomial draws in expected time O(log log n). The i-th smallest of n uniform numbers is Beta(i, n + 1 − i);
 * drawing it for i near np settles all trials on one side of it and leaves a problem of mean about √(np). A small mean
 * is finished by inversion.
 */
public final class BinomialSampler {
    private static final double SMALL_MEAN = 40;

    private BinomialSampler() {}

    public static int draw(int trials, double chance, UniformRandomProvider random) {
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        if (chance > 0.5) {
            return trials - draw(trials, 1 - chance, random);
        }
        if (trials * chance < SMALL_MEAN) {
            return invert(trials, chance, random);
        }
        int rank = (int) (trials * chance);
        double pivot = ChengBetaSampler.of(random, rank, trials + 1.0 - rank).sample();
        return pivot <= chance
                ? rank + draw(trials - rank, (chance - pivot) / (1 - pivot), random)
                : draw(rank - 1, chance / pivot, random);
    }

    private static int invert(int trials, double chance, UniformRandomProvider random) {
        double left = random.nextDouble();
        // By Bernoulli's inequality, the chance of no success is at least 1 − np. Testing that first saves the
        // logarithm in most draws of a rare event.
        if (left < 1 - trials * chance) {
            return 0;
        }
        double odds = chance / (1 - chance);
        double mass = Math.exp(trials * Math.log1p(-chance));
        int successes = 0;
        while (left >= mass && successes < trials && mass > Double.MIN_NORMAL) {
            left -= mass;
            mass *= odds * (trials - successes) / (successes + 1);
            successes++;
        }
        return successes;
    }
}

package org.phasewalk.stochastic.means;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** An estimate and the ends of its confidence interval. */
public record Interval(double value, double low, double high) {
    /** How many standard deviations either side of a normal mean hold this much probability. */
    public static double deviationsFor(double confidence) {
        return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
    }

    public double halfWidth() {
        return (high - low) / 2;
    }

    public Interval widened(double margin) {
        return new Interval(value, low - margin, high + margin);
    }

    /**
     * Moves an impossible value to the nearest possible one, its interval with it, and cuts off what is impossible.
     * Neither step can exclude a true value that the interval held, and the interval never shrinks to a point that
     * claims certainty.
     */
    public Interval within(double lowest, double highest) {
        double possible = clamp(value, lowest, highest);
        return new Interval(
                possible,
                clamp(possible - (value - low), lowest, highest),
                clamp(possible + (high - value), lowest, highest));
    }

    private static double clamp(double number, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, number));
    }
}

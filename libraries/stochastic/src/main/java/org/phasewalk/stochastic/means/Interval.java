package org.phasewalk.stochastic.means;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** An estimate and the ends of its confidence interval. */
public record Interval(double value, double low, double high) {
    private static final int HALVINGS = 12;

    /** How many standard deviations either side of a normal mean hold this much probability. */
    public static double deviationsFor(double confidence) {
        return NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
    }

    /**
     * The half-width that holds a normal error with a known offset as often as z deviations hold one with none. It grows
     * more slowly than the offset at first, because the far tail gives back some of what the near one loses.
     */
    static double halfWidthFor(double offset, double deviation, double z) {
        if (offset == 0 || deviation == 0) {
            return offset + z * deviation;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double shift = offset / deviation;
        double outside = 2 * normal.survivalProbability(z);
        double tooNarrow = Math.max(z, shift);
        double wideEnough = shift + z;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (tooNarrow + wideEnough) / 2;
            if (normal.survivalProbability(middle - shift) + normal.survivalProbability(middle + shift) > outside) {
                tooNarrow = middle;
            } else {
                wideEnough = middle;
            }
        }
        return wideEnough * deviation;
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

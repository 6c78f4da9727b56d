package org.phasewalk.stochastic.series;

import java.util.Arrays;

/** The range of a residual r in each of the {@link ProbabilityShells}, and the bound on its mean that follows. */
final class ResidualRanges {
    /** The mean residual lies within series + tail of the centre. */
    record Band(double centre, double series, double tail) {}

    private final double[] lows;
    private final double[] highs;

    ResidualRanges(int shells) {
        lows = new double[shells];
        highs = new double[shells];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    }

    void include(int shell, double low, double high) {
        lows[shell] = Math.min(lows[shell], low);
        highs[shell] = Math.max(highs[shell], high);
    }

    /**
     * If r ≤ h_j in box j, which the sum leaves with probability at most m_j, then E[r] ≤ h_0 + Σ m_j (h_{j+1} − h_j);
     * likewise from below.
     */
    Band band() {
        int first = 0;
        while (lows[first] > highs[first]) {
            first++;
        }
        double low = lows[first];
        double high = highs[first];
        double below = 0;
        double above = 0;
        for (int shell = first + 1; shell < lows.length; shell++) {
            below += ProbabilityShells.reach(shell) * Math.max(0, low - lows[shell]);
            above += ProbabilityShells.reach(shell) * Math.max(0, highs[shell] - high);
            low = Math.min(low, lows[shell]);
            high = Math.max(high, highs[shell]);
        }
        return new Band(
                (lows[first] + highs[first] + above - below) / 2,
                (highs[first] - lows[first]) / 2,
                (above + below) / 2);
    }
}

package org.phasewalk.stochastic.estimation;

import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * The mean of |Δφ|² over probes. Each circuit counts by its shots, or the noise of those that the planner gave few
 * would drown the rest.
 */
final class MeanSquare {
    private double sum;
    private double shots;

    void addDistance(Tally tally, PairedMean mean, Complex other) {
        add(tally, Math.pow(mean.x() - other.getReal(), 2), Math.pow(mean.y() - other.getImaginary(), 2));
    }

    void addNoise(Tally tally, PairedMean mean) {
        add(tally, mean.own().varianceX(), mean.own().varianceY());
    }

    private void add(Tally tally, double squareX, double squareY) {
        double shotsX = (double) tally.shots(Purpose.Axis.X);
        double shotsY = (double) tally.shots(Purpose.Axis.Y);
        sum += shotsX * squareX + shotsY * squareY;
        shots += (shotsX + shotsY) / 2;
    }

    double value() {
        return shots == 0 ? 0 : sum / shots;
    }

    /** Null if nothing was added. */
    @Nullable
    Double root() {
        return shots == 0 ? null : Math.sqrt(value());
    }
}

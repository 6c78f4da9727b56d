package org.phasewalk.stochastic.estimation;

import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * The mean of |Δφ|² over probes. Each circuit is weighted by its shots, since the noise of circuits with few shots
 * would otherwise dominate.
 */
final class MeanSquaredError {
    record Weight(double shotsX, double shotsY) {
        static Weight of(FrequencyEstimates estimates, ProbeTallies.Key key) {
            return new Weight(estimates.shots(key, Purpose.Axis.X), estimates.shots(key, Purpose.Axis.Y));
        }
    }

    private double sum;
    private double shots;

    void addDistance(Weight weight, PairedMean mean, Complex other) {
        add(weight, Math.pow(mean.x() - other.getReal(), 2), Math.pow(mean.y() - other.getImaginary(), 2));
    }

    void addNoise(Weight weight, PairedMean mean) {
        add(weight, mean.own().varianceX(), mean.own().varianceY());
    }

    private void add(Weight weight, double squareX, double squareY) {
        sum += weight.shotsX() * squareX + weight.shotsY() * squareY;
        shots += (weight.shotsX() + weight.shotsY()) / 2;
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

package org.phasewalk.stochastic.series;

import java.util.List;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;

/**
 * A combination of probes that stands for a function's mean.
 *
 * @param deviation the greatest standard deviation of its shot noise
 * @param series its worst error where the sum is most likely to fall
 * @param tail what the rest of the sum's range can add to that
 */
public record Fit(Combination combination, double deviation, double series, double tail) {
    /** What a fit minimises. */
    @FunctionalInterface
    public interface Cost {
        double of(double deviation, double bias);

        /** The half-width of an interval of z standard deviations. */
        static Cost halfWidth(double z) {
            return (deviation, bias) -> z * deviation + bias;
        }
    }

    /** The most by which the combination's mean can differ from the function's. */
    public double bias() {
        return series + tail;
    }

    public double cost(Cost cost) {
        return cost.of(deviation, bias());
    }

    /** The interval for the function's mean. */
    public Interval over(List<PairedMean> means, double z) {
        return combination.over(means, z).widened(bias());
    }
}

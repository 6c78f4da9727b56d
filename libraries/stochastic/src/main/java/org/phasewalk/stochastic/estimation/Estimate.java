package org.phasewalk.stochastic.estimation;

import static org.phasewalk.stochastic.input.Decimals.flushed;

import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.bounds.Range;

/**
 * A number with its confidence interval.
 *
 * @param value where the point is not {@code resolved}, merely a number within the interval, and no estimate
 * @param exact the classical value, for comparison only; null where it would cost too much
 * @param prior what bounds on the process prove with no shot at all
 * @param resolved false where the counts add next to nothing to the prior
 * @param bias the part of the half-width that allows for the device's remaining bias; null without check circuits
 */
public record Estimate(
        double value,
        double low,
        double high,
        @Nullable Double exact,
        Range prior,
        boolean resolved,
        @Nullable Double bias) {

    public Estimate {
        value = flushed(value);
        low = flushed(low);
        high = flushed(high);
        exact = exact == null ? null : (Double) flushed(exact);
        bias = bias == null ? null : (Double) flushed(bias);
        if (flushed(prior.low()) != prior.low() || flushed(prior.high()) != prior.high()) {
            prior = new Range(flushed(prior.low()), flushed(prior.high()));
        }
    }

    /** An estimate that no check circuits stand behind. */
    public Estimate(double value, double low, double high, @Nullable Double exact, Range prior, boolean resolved) {
        this(value, low, high, exact, prior, resolved, null);
    }

    /** An estimate of which nothing was known in advance. */
    public Estimate(double value, double low, double high, @Nullable Double exact) {
        this(value, low, high, exact, new Range(-Double.MAX_VALUE, Double.MAX_VALUE), true);
    }
}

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
 */
public record Estimate(
        double value, double low, double high, @Nullable Double exact, Range prior, boolean resolved) {

    public Estimate {
        value = flushed(value);
        low = flushed(low);
        high = flushed(high);
        exact = exact == null ? null : (Double) flushed(exact);
        if (flushed(prior.low()) != prior.low() || flushed(prior.high()) != prior.high()) {
            prior = new Range(flushed(prior.low()), flushed(prior.high()));
        }
    }

    /** An estimate of which nothing was known in advance. */
    public Estimate(double value, double low, double high, @Nullable Double exact) {
        this(value, low, high, exact, new Range(-Double.MAX_VALUE, Double.MAX_VALUE), true);
    }
}

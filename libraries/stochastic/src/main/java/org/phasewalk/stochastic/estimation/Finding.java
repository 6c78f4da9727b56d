package org.phasewalk.stochastic.estimation;

import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.means.Interval;

/** What the counts say of one number, beside what bounds on the process say without them. */
record Finding(Interval interval, Range prior, boolean resolved) {
    /** An interval that keeps more than this share of the prior's width has added next to nothing to it. */
    private static final double UNRESOLVED = 0.8;

    static Finding of(Interval interval, Interval prior) {
        return of(interval, new Range(prior.low(), prior.high()));
    }

    static Finding of(Interval interval, Range prior) {
        return new Finding(
                interval, prior, interval.high() - interval.low() < UNRESOLVED * (prior.high() - prior.low()));
    }

    /** Whether the interval is the prior itself, which is certain. */
    boolean restsOnBounds() {
        return interval.low() == prior.low() && interval.high() == prior.high();
    }

    /** The same finding at another value. The interval grows to hold it, and so covers as often as before. */
    Finding at(double value) {
        return new Finding(
                new Interval(value, Math.min(value, interval.low()), Math.max(value, interval.high())),
                prior,
                resolved);
    }

    /** This finding's value, with an interval that also holds another's. */
    Finding widenedTo(Finding other) {
        Interval hull = new Interval(
                interval.value(),
                Math.min(interval.low(), other.interval.low()),
                Math.max(interval.high(), other.interval.high()));
        return new Finding(hull, prior, resolved && other.resolved);
    }

    /**
     * @param exact NaN where there is none
     * @param bias null without check circuits
     */
    Estimate beside(double exact, @Nullable Double bias) {
        return new Estimate(
                interval.value(),
                interval.low(),
                interval.high(),
                Double.isNaN(exact) ? null : exact,
                prior,
                resolved,
                bias);
    }
}

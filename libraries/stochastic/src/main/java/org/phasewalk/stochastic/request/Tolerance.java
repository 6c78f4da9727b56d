package org.phasewalk.stochastic.request;

import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.quantity.Quantity;

/**
 * The half-width wanted of one quantity's intervals: {@code error}, or the share {@code relative} of the value,
 * whichever is wider. Either may be zero.
 *
 * @param ofLevel whether the error is that of the probabilities from which a quantile is read, rather than a distance
 */
public record Tolerance(double error, double relative, Source source, boolean ofLevel) {
    /** No probability is further than this from one half, so a larger error would ask nothing of one. */
    private static final double MAX_PROBABILITY_ERROR = 0.5;

    /** Where a tolerance was stated. */
    public enum Source {
        /** Nowhere. */
        DEFAULT,
        /** In the request's {@code accuracy}. */
        REQUEST,
        /** In the quantity's own {@code accuracy}. */
        QUANTITY
    }

    /** What a request's accuracy asks of a quantity that has none of its own. */
    public static Tolerance of(Effort.Accuracy accuracy, Source source, Quantity quantity, Method method) {
        boolean ofLevel = quantity instanceof Quantity.Quantile
                && accuracy.relative() == 0
                && (accuracy.error() < MAX_PROBABILITY_ERROR || method.amplifies());
        return new Tolerance(accuracy.error(), accuracy.relative(), source, ofLevel);
    }

    public double halfWidth(double value) {
        return Math.max(error, relative * Math.abs(value));
    }

    /** Such as ±0.01, ±3%, or ±3% or ±0.01. */
    @Override
    public String toString() {
        String share = "±" + Decimals.text(100 * relative) + "%";
        String distance = "±" + Decimals.text(error);
        return relative == 0 ? distance : error == 0 ? share : share + " or " + distance;
    }
}

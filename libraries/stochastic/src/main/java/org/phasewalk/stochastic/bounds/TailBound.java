package org.phasewalk.stochastic.bounds;

/** Bounds how far one coordinate of the sum, less its origin, strays. */
interface TailBound {
    /** A range that the sum leaves with a probability of {@code tail} at most. */
    Range likelyRange(double tail);

    /** The nearer of two bounds on each side. Both give half of the tail to each side. */
    default TailBound and(TailBound other) {
        return tail -> {
            Range one = likelyRange(tail);
            Range two = other.likelyRange(tail);
            return new Range(Math.max(one.low(), two.low()), Math.min(one.high(), two.high()));
        };
    }
}

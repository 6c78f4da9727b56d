package org.phasewalk.stochastic.expression.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A closed interval, with the arithmetic of IEEE 1788: a result holds every value that the operation takes where it is
 * defined. The ends may be infinite. Rounding to nearest is monotone, so the ends need no outward rounding to hold the
 * doubles that a formula computes, which are what defines its mean.
 */
public record RealInterval(double low, double high) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The values of a function that is nowhere defined. */
    public static final RealInterval EMPTY = new RealInterval(INFINITY, -INFINITY);

    public static final RealInterval ENTIRE = new RealInterval(-INFINITY, INFINITY);
    static final RealInterval ZERO = point(0);
    static final RealInterval ONE = point(1);
    static final RealInterval NOT_NEGATIVE = new RealInterval(0, INFINITY);

    /** An end that arithmetic left undefined, as ∞ − ∞ is, becomes infinite. */
    public RealInterval {
        low = Double.isNaN(low) ? -INFINITY : low;
        high = Double.isNaN(high) ? INFINITY : high;
    }

    /** Empty for NaN. */
    public static RealInterval point(double value) {
        return Double.isNaN(value) ? EMPTY : new RealInterval(value, value);
    }

    public static RealInterval between(double one, double other) {
        return new RealInterval(Math.min(one, other), Math.max(one, other));
    }

    public boolean isEmpty() {
        return low > high;
    }

    public boolean isPoint() {
        return low == high;
    }

    /** An empty interval is bounded too. */
    public boolean isBounded() {
        return low > -INFINITY && high < INFINITY;
    }

    public double width() {
        return high > low ? high - low : 0;
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public RealInterval hull(RealInterval other) {
        return new RealInterval(Math.min(low, other.low), Math.max(high, other.high));
    }

    public RealInterval intersection(RealInterval other) {
        RealInterval shared = new RealInterval(Math.max(low, other.low), Math.min(high, other.high));
        return shared.isEmpty() ? EMPTY : shared;
    }

    /** The image under a function that only rises or only falls. */
    public RealInterval monotone(DoubleUnaryOperator function) {
        return between(function.applyAsDouble(low), function.applyAsDouble(high));
    }

    /** The image under a function that is monotone in each operand while the other is held. */
    RealInterval corners(RealInterval other, DoubleBinaryOperator function) {
        return between(function.applyAsDouble(low, other.low), function.applyAsDouble(low, other.high))
                .hull(between(function.applyAsDouble(high, other.low), function.applyAsDouble(high, other.high)));
    }

    RealInterval plus(RealInterval other) {
        return new RealInterval(low + other.low, high + other.high);
    }

    RealInterval negated() {
        return new RealInterval(-high, -low);
    }

    RealInterval times(RealInterval other) {
        return corners(other, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
    }

    RealInterval over(RealInterval divisor) {
        // Dividing by a zero at the lower end gives an infinity of the right sign only if that zero is positive.
        boolean oneSigned = divisor.high < 0 || Double.compare(divisor.low, 0.0) >= 0;
        return oneSigned ? corners(divisor, (a, b) -> a == 0 ? 0 : a / b) : ENTIRE;
    }

    RealInterval abs() {
        return contains(0) ? new RealInterval(0, Math.max(-low, high) + 0.0) : monotone(Math::abs);
    }

    /** Whether the interval holds {@code phase} plus some multiple of {@code period}, or comes within rounding of it. */
    boolean meets(double phase, double period) {
        double rounding = 1e-15 * (1 + Math.max(-low, high));
        return Math.floor((high + rounding - phase) / period) >= Math.ceil((low - rounding - phase) / period);
    }
}

package org.phasewalk.stochastic.expression.internal;

import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The functions of whole numbers. A number within rounding of a whole one counts as that. */
final class DiscreteFunctions {
    private static final double ROUNDING = 1e-9;

    private DiscreteFunctions() {}

    static double factorial(double n) {
        return isCount(n) ? Factorial.doubleValue(count(n)) : Double.NaN;
    }

    /** Zero where k is negative or above n. */
    static double choose(double n, double k) {
        if (!isCount(n) || !isWhole(k)) {
            return Double.NaN;
        }
        return isCount(k) && count(k) <= count(n) ? BinomialCoefficientDouble.value(count(n), count(k)) : 0;
    }

    /** The chance of k successes in n trials, which is zero for any k that cannot occur. */
    static double binomial(double k, double n, double p) {
        if (Double.isNaN(k) || !isCount(n) || !(p >= -ROUNDING && p <= 1 + ROUNDING)) {
            return Double.NaN;
        }
        return isCount(k)
                ? BinomialDistribution.of(count(n), Math.max(0, Math.min(1, p))).probability(count(k))
                : 0;
    }

    /** The chance of k events, which is zero for any k that cannot occur. */
    static double poisson(double k, double mean) {
        if (Double.isNaN(k) || !(mean >= 0)) {
            return Double.NaN;
        }
        if (!isCount(k) || Double.isInfinite(mean)) {
            return 0;
        }
        return mean == 0
                ? (count(k) == 0 ? 1 : 0)
                : PoissonDistribution.of(mean).probability(count(k));
    }

    /** Holds n! for every whole n in a range. */
    static RealInterval factorials(RealInterval n) {
        return new RealInterval(1, factorial(mostIn(n)));
    }

    /** Holds every binomial coefficient of whole numbers in these ranges. */
    static RealInterval coefficients(RealInterval n, RealInterval k) {
        return new RealInterval(0, choose(mostIn(n), Math.min(mostIn(k), Math.floor(mostIn(n) / 2))));
    }

    /** The greatest count in a range, or zero if it has none. */
    private static double mostIn(RealInterval range) {
        return Math.max(0, Math.min(Integer.MAX_VALUE, Math.floor(range.high() + ROUNDING)));
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) <= ROUNDING;
    }

    private static boolean isCount(double number) {
        return isWhole(number) && number > -0.5 && number <= Integer.MAX_VALUE;
    }

    private static int count(double number) {
        return (int) Math.rint(number);
    }
}

package org.phasewalk.stochastic.process;

import java.util.OptionalDouble;
import org.phasewalk.stochastic.input.Decimals;

/**
 * The greatest common divisor of a chain's increments along an axis. Euclid's algorithm amplifies rounding, so each
 * difference is compared with the largest by a continued fraction, which stops once rounding explains what is left.
 */
public final class Spacing {
    /** Any two numbers are multiples of some tiny spacing to within rounding, so a lattice may not be finer than this. */
    private static final long MAX_DIVISIONS = 1 << 20;

    private Spacing() {}

    /** Empty where there is no lattice; 1 where the sum has one value. */
    public static OptionalDouble of(Chain chain, int axis) {
        Step[] steps = chain.steps().stream().distinct().toArray(Step[]::new);
        double widest = 0;
        double rounding = 0;
        for (Step step : steps) {
            widest = Math.max(widest, -2 * step.lowest(axis));
            rounding = step.lowest(axis) < 0 ? Math.max(rounding, step.rounding(axis)) : rounding;
        }
        if (widest == 0) {
            return OptionalDouble.of(1);
        }
        double tolerance = Math.min(8 * rounding / widest, 1e-9);
        long divisions = 1;
        for (Step step : steps) {
            double lowest = step.lowest(axis);
            for (int outcome = 0; outcome < step.outcomes(); outcome++) {
                double multiple = (step.increment(outcome, axis) - lowest) / widest * divisions;
                divisions *= denominator(multiple, tolerance * divisions);
                if (divisions > MAX_DIVISIONS) {
                    return OptionalDouble.empty();
                }
            }
        }
        return OptionalDouble.of(Decimals.tidy(widest / divisions, 0));
    }

    /** The denominator of the first convergent within the tolerance, or one that is too large. */
    private static long denominator(double ratio, double tolerance) {
        double previous = 0;
        double denominator = 1;
        double rest = ratio;
        while (denominator <= MAX_DIVISIONS
                && Math.abs(ratio * denominator - Math.rint(ratio * denominator)) > tolerance * denominator) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + previous;
            previous = denominator;
            denominator = next;
        }
        return (long) Math.min(denominator, MAX_DIVISIONS + 1);
    }
}

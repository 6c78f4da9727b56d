package org.phasewalk.stochastic.input;

import java.math.BigDecimal;
import java.math.MathContext;

/** Between doubles and the short decimals that people mean by them. */
public final class Decimals {
    private static final int SHORT_DIGITS = 12;
    private static final int EXACT_POWERS_OF_TEN = 22;

    private Decimals() {}

    /**
     * The short decimal that a result differs from by rounding alone, so that 0.1 + 0.2 is 0.3; else the result itself.
     *
     * @param scale the size of the terms that it was summed from
     */
    public static double tidy(double value, double scale) {
        double size = Math.max(Math.abs(value), scale);
        double places = SHORT_DIGITS - 1 - Math.floor(Math.log10(size));
        if (!(places >= 0 && places <= EXACT_POWERS_OF_TEN)) {
            return value + 0.0;
        }
        double power = Math.pow(10, places);
        double decimal = Math.rint(value * power) / power;
        return (Math.abs(decimal - value) <= 8 * Math.ulp(size) ? decimal : value) + 0.0;
    }

    /** Zero for a number so small that it is only what underflow has left of zero, and otherwise the number. */
    public static double flushed(double number) {
        return Math.abs(number) < 1e-300 ? 0 : number;
    }

    /** One minus a probability as it was written, which keeps all the digits of a small remainder. */
    public static double complement(double probability) {
        return difference(1, probability);
    }

    /** One number less another, both taken as they were written. */
    public static double difference(double minuend, double subtrahend) {
        return BigDecimal.valueOf(minuend)
                .subtract(BigDecimal.valueOf(subtrahend))
                .doubleValue();
    }

    /** A number as a message shows it. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(SHORT_DIGITS)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > SHORT_DIGITS + 4 ? rounded.toString() : rounded.toPlainString();
    }
}

package org.phasewalk.stochastic.request;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people type them: 0.25, 1/4, 25%, 2.5e-1, 32_768. A leading zero never means octal. */
final class NumeralParser {
    private static final int MAX_LENGTH = 400;
    private static final String DIGITS = "\\d+(?:_\\d+)*+";
    private static final String DECIMAL =
            "[-+]?(?:" + DIGITS + "(?:\\.(?:" + DIGITS + ")?)?|\\." + DIGITS + ")(?:[eE][-+]?\\d{1,4})?";
    private static final Pattern NUMBER = Pattern.compile("(" + DECIMAL + ")(?:\\h*(%)|\\h*/\\h*(" + DECIMAL + "))?");

    private NumeralParser() {}

    static Optional<BigDecimal> parse(String text) {
        Matcher number = NUMBER.matcher(text.strip().replace('−', '-').replace('–', '-'));
        if (text.length() > MAX_LENGTH || !number.matches()) {
            return Optional.empty();
        }
        BigDecimal value = decimal(number.group(1));
        if (number.group(3) != null) {
            return Optional.of(decimal(number.group(3)))
                    .filter(divisor -> divisor.signum() != 0)
                    .map(divisor -> value.divide(divisor, MathContext.DECIMAL128));
        }
        return Optional.of(number.group(2) == null ? value : value.movePointLeft(2));
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace("_", ""));
    }

    /** Whether a number is whole and fits in a long. */
    static boolean isLong(BigDecimal number) {
        return number.precision() - number.scale() <= 19
                && (number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0)
                && number.toBigInteger().bitLength() < Long.SIZE;
    }
}

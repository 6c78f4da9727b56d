package org.phasewalk.stochastic.table.internal;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sign before the decimals. The other one of the two may then stand between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern form;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        // Digits come in threes or, as in India, in twos before the last three.
        String grouped =
                "[1-9]\\d{0,2}(?<group>[" + other + "'’\\h])(?:(?:\\d{3}\\k<group>)*+|(?:\\d{2}\\k<group>)++)\\d{3}";
        form = Pattern.compile(
                "(?<whole>" + grouped + "|\\d*+)(?<decimals>[" + mark + "]\\d*+)?(?<exponent>[eE][-+]?\\d{1,3})?");
    }

    /** The value of digits that have no sign and no unit; empty if they are no number with this mark. */
    Optional<BigDecimal> read(String digits) {
        Matcher parts = form.matcher(digits);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String mantissa = parts.group("whole").replaceAll("\\D", "")
                + Objects.requireNonNullElse(parts.group("decimals"), "").replace(mark, '.');
        return mantissa.chars().anyMatch(Character::isDigit)
                ? Optional.of(new BigDecimal(mantissa + Objects.requireNonNullElse(parts.group("exponent"), "")))
                : Optional.empty();
    }
}

package org.phasewalk.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers and times as people read them, the same in every locale. */
public final class DisplayFormat {
    private static final int MAX_DECIMALS = 10;

    private DisplayFormat() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as "1 circuit" and "1,608 executions". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15);
        return moderate ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Formats a value with enough decimals to show two digits of its uncertainty: at least four, or none from 100 up. */
    public static String toUncertainty(double value, double uncertainty) {
        int decimals = uncertainty >= 100
                ? 0
                : uncertainty > 0 ? (int) Math.max(4, 1 - Math.floor(Math.log10(uncertainty))) : 4;
        if (decimals > MAX_DECIMALS || !(Math.abs(value) < 1e12)) {
            return significant(value, 12);
        }
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) {
            return significant(seconds, 2) + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    /** Formats a time to the minute, in this machine's time zone. */
    public static String time(Instant time) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).format(time.atZone(ZoneId.systemDefault()));
    }
}

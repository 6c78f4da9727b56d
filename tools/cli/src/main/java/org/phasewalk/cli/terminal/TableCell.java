package org.phasewalk.cli.terminal;

import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table.
 *
 * @param shown the value rounded or shortened for a terminal; a supplier, so that CSV output need not format it
 * @param csvValue the whole value: a {@link Number}, or text
 */
public record TableCell(Supplier<StyledText> shown, Object csvValue, boolean numeric) {
    private static final StyledText ABSENT = StyledText.of("-", AnsiStyle.FAINT);

    public static TableCell of(@Nullable String text) {
        return of(text, AnsiStyle.PLAIN);
    }

    public static TableCell of(@Nullable String text, AnsiStyle style) {
        return text == null
                ? new TableCell(() -> ABSENT, "", false)
                : new TableCell(() -> StyledText.of(text, style), text, false);
    }

    public static TableCell shortened(String whole, String shown) {
        return new TableCell(() -> StyledText.of(shown), whole, false);
    }

    public static TableCell time(@Nullable Instant time) {
        return time == null ? of(null) : shortened(time.toString(), DisplayFormat.time(time));
    }

    public static TableCell count(@Nullable Number count) {
        return count == null ? noNumber() : number(count, () -> DisplayFormat.count(count.longValue()));
    }

    /** A measured figure, shown to three digits. */
    public static TableCell figure(@Nullable Double value) {
        return value == null ? noNumber() : number(value, () -> DisplayFormat.significant(value, 3));
    }

    public static TableCell estimate(@Nullable Double value, double uncertainty) {
        return value == null ? noNumber() : number(value, () -> DisplayFormat.toUncertainty(value, uncertainty));
    }

    public static TableCell number(Number value, Supplier<String> shown) {
        return new TableCell(() -> StyledText.of(shown.get()), value, true);
    }

    /** A word that stands in a column of numbers. */
    public static TableCell wordForNumber(String word) {
        return new TableCell(() -> StyledText.of(word, AnsiStyle.FAINT), "", true);
    }

    private static TableCell noNumber() {
        return new TableCell(() -> ABSENT, "", true);
    }
}

package org.phasewalk.cli.terminal;

import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table.
 *
 * @param shown rounded or shortened for reading, which CSV is spared the cost of
 * @param csvValue the whole value: a {@link Number}, or text
 */
public record Cell(Supplier<Text> shown, Object csvValue, boolean numeric) {
    private static final Text ABSENT = Text.of("-", Style.FAINT);

    public static Cell of(@Nullable String text) {
        return of(text, Style.PLAIN);
    }

    public static Cell of(@Nullable String text, Style style) {
        return text == null ? new Cell(() -> ABSENT, "", false) : new Cell(() -> Text.of(text, style), text, false);
    }

    public static Cell shortened(String whole, String shown) {
        return new Cell(() -> Text.of(shown), whole, false);
    }

    public static Cell time(@Nullable Instant time) {
        return time == null ? of(null) : shortened(time.toString(), Numbers.time(time));
    }

    public static Cell count(@Nullable Number count) {
        return count == null ? noNumber() : number(count, () -> Numbers.count(count.longValue()));
    }

    /** A measured figure, shown to three digits. */
    public static Cell figure(@Nullable Double value) {
        return value == null ? noNumber() : number(value, () -> Numbers.significant(value, 3));
    }

    public static Cell estimate(@Nullable Double value, double uncertainty) {
        return value == null ? noNumber() : number(value, () -> Numbers.toUncertainty(value, uncertainty));
    }

    public static Cell number(Number value, Supplier<String> shown) {
        return new Cell(() -> Text.of(shown.get()), value, true);
    }

    private static Cell noNumber() {
        return new Cell(() -> ABSENT, "", true);
    }
}

package org.phasewalk.cli.terminal;

import java.util.regex.Pattern;

/** Part of one line. It can be made only from filtered text, so a campaign's name cannot command the terminal. */
public final class Text {
    public static final Text EMPTY = new Text("", "");

    // Control characters, and those that reorder or break a line.
    private static final Pattern ACTIVE =
            Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069&&[^\\t\\n\\r]]|\\r(?!\\n)");
    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r]+");

    private final String plain;
    private final String painted;

    private Text(String plain, String painted) {
        this.plain = plain;
        this.painted = painted;
    }

    public static Text of(String text) {
        return of(text, Style.PLAIN);
    }

    public static Text of(String text, Style style) {
        String line = inert(BREAKS.matcher(text).replaceAll(" "));
        return new Text(line, style.paint(line));
    }

    /** Spells each active character as JSON does, which leaves a JSON document's meaning as it is. */
    static String inert(String text) {
        return ACTIVE.matcher(text)
                .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
    }

    public Text then(Text more) {
        return new Text(plain + more.plain, painted + more.painted);
    }

    public Text then(String more) {
        return then(of(more));
    }

    public Text then(String more, Style style) {
        return then(of(more, style));
    }

    int width() {
        return plain.codePointCount(0, plain.length());
    }

    /** At most so wide. Text that has to be cut loses its paint. */
    Text within(int columns) {
        return width() <= columns ? this : of(plain.substring(0, plain.offsetByCodePoints(0, columns - 1)) + "…");
    }

    String shown(boolean inColour) {
        return inColour ? painted : plain;
    }

    @Override
    public String toString() {
        return plain;
    }
}

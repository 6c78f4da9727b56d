package org.phasewalk.cli.terminal;

import java.util.regex.Pattern;
import org.phasewalk.schema.rest.ControlCharacters;

/** Part of one line. It can be made only from filtered text, so a campaign's name cannot command the terminal. */
public final class Text {
    public static final Text EMPTY = new Text("", "");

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
        String line = ControlCharacters.escape(BREAKS.matcher(text).replaceAll(" "));
        return new Text(line, style.paint(line));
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

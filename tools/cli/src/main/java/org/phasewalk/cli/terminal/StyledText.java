package org.phasewalk.cli.terminal;

import java.util.regex.Pattern;
import org.phasewalk.schema.rest.ControlCharacters;

/**
 * Part of one line, with its styles. Control characters are escaped as it is made, so a campaign's name cannot send
 * commands to the terminal.
 */
public final class StyledText {
    public static final StyledText EMPTY = new StyledText("", "");

    private static final Pattern BREAKS = Pattern.compile("[\\t\\n\\r]+");

    private final String plain;
    private final String styled;

    private StyledText(String plain, String styled) {
        this.plain = plain;
        this.styled = styled;
    }

    public static StyledText of(String text) {
        return of(text, AnsiStyle.PLAIN);
    }

    public static StyledText of(String text, AnsiStyle style) {
        String line = ControlCharacters.escape(BREAKS.matcher(text).replaceAll(" "));
        return new StyledText(line, style.apply(line));
    }

    public StyledText append(StyledText more) {
        return new StyledText(plain + more.plain, styled + more.styled);
    }

    public StyledText append(String more) {
        return append(of(more));
    }

    public StyledText append(String more, AnsiStyle style) {
        return append(of(more, style));
    }

    int width() {
        return plain.codePointCount(0, plain.length());
    }

    /** Cuts the text to at most this many columns. Text that is cut loses its styles. */
    StyledText truncate(int columns) {
        return width() <= columns ? this : of(plain.substring(0, plain.offsetByCodePoints(0, columns - 1)) + "…");
    }

    String render(boolean inColour) {
        return inColour ? styled : plain;
    }

    @Override
    public String toString() {
        return plain;
    }
}

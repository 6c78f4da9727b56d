package org.phasewalk.schema.rest;

import java.util.regex.Pattern;

/**
 * Replaces the characters that could command a terminal or disguise a line: the C0 and C1 controls, DEL, Unicode's line
 * and paragraph separators, and its bidirectional embeddings, overrides and isolates. Each becomes its JSON escape, so a
 * JSON document keeps its meaning.
 */
public final class ControlCharacters {
    private static final String CONTROLS = "\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069";
    private static final Pattern ALL = Pattern.compile("[" + CONTROLS + "]");
    private static final Pattern ALL_BUT_LAYOUT = Pattern.compile("[" + CONTROLS + "&&[^\\t\\n\\r]]|\\r(?!\\n)");

    private ControlCharacters() {}

    /** Escapes them all, tabs and line breaks included. */
    public static String escape(String text) {
        return escape(ALL, text);
    }

    /** Escapes all but the tabs and line ends (LF or CRLF) that lay out a document. */
    public static String escapeKeepingLayout(String document) {
        return escape(ALL_BUT_LAYOUT, document);
    }

    private static String escape(Pattern characters, String text) {
        return characters
                .matcher(text)
                .replaceAll(match -> "\\\\u%04x".formatted((int) match.group().charAt(0)));
    }
}

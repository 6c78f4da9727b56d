package org.phasewalk.stochastic.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Matches the names that people type with the names that exist. */
public final class Spelling {
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v_\\-‐‑–]");
    private static final int MAX_QUOTE_LENGTH = 60;

    private Spelling() {}

    /** What is left of a name without its letter case and width, spaces, hyphens and underscores. */
    public static String essence(String name) {
        return SEPARATORS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static Optional<String> match(String typed, Collection<String> names) {
        String essence = essence(typed);
        return names.stream().filter(name -> essence(name).equals(essence)).findFirst();
    }

    /**
     * Advice for a name that is unknown: "did you mean …?" if a known name is near, and otherwise a list of them all.
     */
    public static String advice(String typed, Collection<String> names) {
        String essence = essence(shortened(typed));
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
        return names.stream()
                .filter(name -> distance.apply(essence, essence(name)) <= (essence.length() + 1) / 3
                        || sharesStem(essence, essence(name)))
                .min(Comparator.comparingInt(name -> distance.apply(essence, essence(name))))
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "expected one of " + String.join(", ", names));
    }

    private static boolean sharesStem(String one, String other) {
        return Math.min(one.length(), other.length()) >= 3 && (one.startsWith(other) || other.startsWith(one));
    }

    /** A user's text, short enough to repeat in a message. */
    public static String shortened(String typed) {
        return typed.codePointCount(0, typed.length()) <= MAX_QUOTE_LENGTH
                ? typed
                : typed.substring(0, typed.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "…";
    }

    public static String quoted(String typed) {
        return "'" + shortened(typed) + "'";
    }
}

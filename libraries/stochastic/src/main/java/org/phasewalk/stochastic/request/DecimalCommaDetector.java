package org.phasewalk.stochastic.request;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Watches a bracketed list for commas that may lie inside numbers. {@code [0,5,0,5]} and {@code [0, 5, 0, 5]} are four
 * numbers, but in {@code [0,5, 0,5]} the spacing suggests two, and in {@code [1,000]} the zeros suggest one.
 */
final class DecimalCommaDetector {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern FRACTION = Pattern.compile("\\d+(?:[eE][-+]?\\d+)?\\h*%?");
    private static final Pattern PADDED = Pattern.compile("0\\d+");

    /** Two items with the comma between them. */
    record Suspect(String text, int line) {}

    private String previous = "";
    private int previousEnd = -1;
    private int joined;
    private boolean spaced;
    private boolean plainlyAList;
    private Optional<Suspect> suspect = Optional.empty();
    private Optional<Suspect> padded = Optional.empty();

    /** Takes the next unquoted item, with the offset of its first character. */
    void item(String text, int start, int line) {
        if (previousEnd >= 0 && start == previousEnd + 1) {
            boolean oneNumber =
                    WHOLE.matcher(previous).matches() && FRACTION.matcher(text).matches();
            plainlyAList |= !oneNumber || (++joined > 1 && text.length() != 3);
            Optional<Suspect> pair =
                    oneNumber ? Optional.of(new Suspect(previous + "," + text, line)) : Optional.empty();
            suspect = suspect.or(() -> pair);
            padded = padded.or(() -> pair.filter(both -> PADDED.matcher(text).matches()));
        } else {
            spaced |= previousEnd >= 0;
            joined = 0;
        }
        previous = text;
        previousEnd = start + text.length();
    }

    Optional<Suspect> verdict() {
        return padded.or(() -> suspect.filter(pair -> spaced && !plainlyAList));
    }
}

package org.phasewalk.cli.terminal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Labelled values, one a line. */
public final class KeyValueList {
    private final Map<String, StyledText> values = new LinkedHashMap<>();

    /** Leaves out a fact that has no value. */
    public KeyValueList add(String label, @Nullable String value) {
        return value == null ? this : add(label, StyledText.of(value));
    }

    public KeyValueList add(String label, StyledText value) {
        values.put(label, value);
        return this;
    }

    public void print(Terminal terminal) {
        int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        values.forEach((label, value) ->
                terminal.print(StyledText.of(label + " ".repeat(width - label.length()), AnsiStyle.FAINT)
                        .append(value)));
    }
}

package org.phasewalk.cli.terminal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Labelled values, one a line. */
public final class Facts {
    private final Map<String, Text> values = new LinkedHashMap<>();

    /** Leaves out a fact that has no value. */
    public Facts add(String label, @Nullable String value) {
        return value == null ? this : add(label, Text.of(value));
    }

    public Facts add(String label, Text value) {
        values.put(label, value);
        return this;
    }

    public void print(Terminal terminal) {
        int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        values.forEach((label, value) -> terminal.print(Text.of(label + " ".repeat(width - label.length()), Style.FAINT)
                .then(value)));
    }
}

package org.phasewalk.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The environment variables that the docs name.
 *
 * @param defaults the defaults that a table gives as a plain value, such as {@code 10s}, and not as a phrase
 */
record DocumentedSettings(Set<String> names, Map<String, String> defaults) {
    private static final Pattern NAME = Pattern.compile("\\b(?:PHASEWALK|IBM_QUANTUM)(?:_[A-Z]+)+\\b");
    private static final Pattern SETTING_ROW = Pattern.compile("\\| `[A-Z]+_[A-Z_]+`");

    /** Reads Markdown. A table of settings has the names in its first column, and "Default" over its second. */
    static DocumentedSettings parse(String markdown) {
        Set<String> names = new TreeSet<>(
                NAME.matcher(markdown).results().map(MatchResult::group).toList());
        Map<String, String> defaults = new TreeMap<>();
        boolean inTable = false;
        for (String line : markdown.lines().toList()) {
            String[] cells = line.replace("`", "").split("\\s*\\|\\s*", -1);
            inTable = cells.length > 3 && (inTable || cells[2].equals("Default"));
            if (inTable && SETTING_ROW.matcher(line).lookingAt()) {
                List<String> row = expand(cells[1].split(", ", -1));
                String[] values = cells[2].split(", ", -1);
                names.addAll(row);
                for (int i = 0; i < row.size() && values.length == row.size(); i++) {
                    if (values[i].matches("[\\w.]+")) {
                        defaults.put(row.get(i), values[i]);
                    }
                }
            }
        }
        return new DocumentedSettings(names, defaults);
    }

    /** After {@code A_B_C}, the abbreviation {@code …_D} stands for {@code A_B_D}. */
    private static List<String> expand(String[] names) {
        List<String> expanded = new ArrayList<>();
        for (String name : names) {
            long words = name.chars().filter(character -> character == '_').count();
            expanded.add(
                    name.startsWith("…")
                            ? names[0].replaceFirst("(_[A-Z]+){" + words + "}$", name.substring(1))
                            : name);
        }
        return expanded;
    }

    List<String> breakingChanges(DocumentedSettings current) {
        List<String> changes = new ArrayList<>();
        for (String name : names) {
            String was = defaults.get(name);
            if (!current.names.contains(name)) {
                changes.add(name + " is gone");
            } else if (was != null && !was.equals(current.defaults.get(name))) {
                changes.add(name + " had the default " + was + " and has " + current.defaults.get(name));
            }
        }
        return changes;
    }
}

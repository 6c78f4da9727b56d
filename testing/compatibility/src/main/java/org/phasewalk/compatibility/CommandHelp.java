package org.phasewalk.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The grammar of one command, read from the text that picocli prints for {@code --help}. */
record CommandHelp(String text) {
    private static final Pattern USAGE = Pattern.compile("Usage: (.*(?:\\n {7,}.*)*)");
    private static final Pattern OPTION_ROW = Pattern.compile("^ {2,6}((?:-[\\w-]+, )*-[\\w-]+)(=?)");
    private static final Pattern NUMERIC_DEFAULT = Pattern.compile("Default: (\\d+)");
    private static final Pattern COMMAND_LIST = Pattern.compile("\\nCommands:\\n((?: .*\\n?)+)");
    private static final Pattern COMMAND_ROW = Pattern.compile("(?m)^  ((?:[\\w-]+, )*[\\w-]+)");
    private static final Pattern ARGUMENT_LABEL = Pattern.compile("[A-Z][A-Z_]*|<\\w+>");

    /** What a user could type for this command and cannot type for the current one. */
    List<String> breakingChanges(CommandHelp current) {
        List<String> kept = current.features();
        return features().stream()
                .filter(feature -> !kept.contains(feature))
                .map(feature -> "no longer has " + feature)
                .toList();
    }

    /** The names and aliases of the subcommands. */
    List<String> subcommands() {
        Matcher list = COMMAND_LIST.matcher(text);
        return COMMAND_ROW
                .matcher(list.find() ? list.group(1) : "")
                .results()
                .flatMap(row -> Stream.of(row.group(1).split(", ")))
                .toList();
    }

    List<String> features() {
        List<String> features = new ArrayList<>(arguments());
        subcommands().forEach(name -> features.add("the command " + name));
        String option = "";
        for (String line : text.lines().toList()) {
            Matcher row = OPTION_ROW.matcher(line);
            if (row.find()) {
                option = row.group(1);
                String kind = row.group(2).isEmpty() ? "the flag " : "the option ";
                Stream.of(option.split(", ")).forEach(name -> features.add(kind + name));
            }
            Matcher value = NUMERIC_DEFAULT.matcher(line);
            if (value.find()) {
                features.add("the default " + value.group(1) + " for " + option.substring(option.lastIndexOf(' ') + 1));
            }
        }
        return features;
    }

    /** The positional parameters of the usage line. Their labels do not matter, but their number and kind do. */
    private List<String> arguments() {
        Matcher usage = USAGE.matcher(text);
        if (!usage.find()) {
            throw new IllegalArgumentException("This is not a command's help: " + text);
        }
        List<String> words = Stream.of(usage.group(1).split("\\s+"))
                .filter(word -> ARGUMENT_LABEL.matcher(word).find() && !word.matches("\\[-.*|\\[?(OPTIONS|COMMAND)]?"))
                .toList();
        List<String> features = new ArrayList<>();
        features.add("exactly "
                + words.stream().filter(word -> !word.startsWith("[")).count() + " required arguments");
        for (int i = 0; i < words.size(); i++) {
            features.add("argument " + (i + 1));
            if (words.get(i).contains("...")) {
                features.add("a repeatable argument " + (i + 1));
            }
        }
        return features;
    }
}

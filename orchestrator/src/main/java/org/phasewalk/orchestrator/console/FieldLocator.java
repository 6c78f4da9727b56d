package org.phasewalk.orchestrator.console;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Finds where in a request's text a refusal points, so that the editor can show it there. */
final class FieldLocator {
    private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]|[^.\\[]+");
    private static final Pattern LINE = Pattern.compile("\\bline (\\d{1,9})");

    /**
     * A stretch of one line.
     *
     * @param line from 1
     * @param from code points before the stretch
     * @param to code points before its end; it may lie past the end of the line
     */
    record Place(int line, int from, int to) {}

    /** A value, and where it starts together with its key. */
    private record Entry(Node start, Node value) {
        Place place() {
            int line = start.getStartMark().getLine();
            int to = value.getEndMark().getLine() == line ? value.getEndMark().getColumn() : Integer.MAX_VALUE;
            return new Place(line + 1, start.getStartMark().getColumn(), to);
        }
    }

    private FieldLocator() {}

    /** Finds the line that the cause names, or else the field. For a missing field, it finds the nearest enclosing value. */
    static Optional<Place> find(String text, String field, String cause) {
        Matcher named = LINE.matcher(cause);
        Optional<Place> line = named.find()
                ? Optional.of(new Place(Integer.parseInt(named.group(1)), 0, Integer.MAX_VALUE))
                : Optional.empty();
        return follow(text, field)
                .filter(place -> line.isEmpty() || line.get().line() == place.line())
                .or(() -> line);
    }

    private static Optional<Place> follow(String text, String field) {
        Node node;
        try {
            // JSON may be indented with tabs, and YAML may not.
            node = new Yaml().compose(new StringReader(text.replace('\t', ' ')));
        } catch (YAMLException e) {
            return Optional.empty();
        }
        Optional<Place> deepest = Optional.empty();
        for (Matcher step = STEP.matcher(field); step.find(); ) {
            Optional<Entry> entry =
                    step.group(1) == null ? member(node, step.group()) : element(node, Integer.parseInt(step.group(1)));
            if (entry.isPresent()) {
                node = entry.get().value();
                deepest = entry.map(Entry::place);
            } else if (step.group(1) == null) {
                break;
            }
        }
        return deepest;
    }

    private static Optional<Entry> member(Node node, String name) {
        if (!(node instanceof MappingNode mapping)) {
            return Optional.empty();
        }
        return mapping.getValue().stream()
                .filter(pair -> pair.getKeyNode() instanceof ScalarNode key
                        && letters(key.getValue()).equals(letters(name)))
                .findFirst()
                .map(pair -> new Entry(pair.getKeyNode(), pair.getValueNode()));
    }

    /** The result is also empty where a list of one item was written without its brackets. */
    private static Optional<Entry> element(Node node, int position) {
        List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of();
        return items.stream().skip(position).findFirst().map(item -> new Entry(item, item));
    }

    /** A request may spell a key in any case, and with spaces, hyphens or underscores. */
    private static String letters(String key) {
        return key.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }
}

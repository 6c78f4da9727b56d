package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;

/** Builds a document from a parser's events, and refuses what is ambiguous or too large while the line is known. */
final class DocumentTreeBuilder {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Set<String> NULLS = Set.of("", "~", "null");

    /** The keys whose values are text, whatever they look like. */
    private static final Set<String> VERBATIM = Set.of("name", "qasm", "csv", "column", "file");

    private static final Pattern COMMA_NUMBER =
            Pattern.compile("[-+]?\\d[\\d.]*+,\\d[\\d.,]*+(?:[eE][-+]?\\d+)?\\h*%?");
    private static final Pattern DIGITS = Pattern.compile("\\d[\\d.]*+\\h*%?");

    /** A finished value, with its size and depth once its aliases are written out. */
    private record Built(JsonNode node, long items, int depth) {}

    /** A list or mapping that is still open. */
    private static final class Frame {
        final JsonNode node;
        final @Nullable String anchor;
        final long itemsBefore;
        final DecimalCommaDetector commas = new DecimalCommaDetector();
        final Map<String, Integer> lines = new HashMap<>();
        String key = "";
        boolean awaitsKey;
        int depth;

        Frame(JsonNode node, @Nullable String anchor, long itemsBefore) {
            this.node = node;
            this.anchor = anchor;
            this.itemsBefore = itemsBefore;
            awaitsKey = node.isObject();
        }
    }

    private final Deque<Frame> open = new ArrayDeque<>();
    private final Map<String, Built> anchors = new HashMap<>();
    private JsonNode root = NODES.nullNode();
    private long items;
    private int aliases;
    private int line = 1;

    /** Names the line of the events that follow, counted from 1. */
    void at(int number) {
        line = number;
    }

    void begin(boolean mapping, @Nullable String anchor) {
        requireValue();
        Limits.NESTING.checkSoFar("request", open.size() + 1);
        open.push(new Frame(mapping ? NODES.objectNode() : NODES.arrayNode(), anchor, items));
        count(1);
    }

    void end() {
        Frame frame = open.pop();
        Optional<DecimalCommaDetector.Suspect> suspect = frame.commas.verdict();
        if (suspect.isPresent()) {
            line = suspect.get().line();
            throw refusal(Spelling.quoted(suspect.get().text())
                    + " is ambiguous: it may be one number or two. Write decimals with a point, thousands without a"
                    + " comma, and a space after every comma of a list");
        }
        add(new Built(frame.node, items - frame.itemsBefore, frame.depth + 1), frame.anchor);
    }

    /** Takes a key or a value, with the offset of its first character. */
    void scalar(String text, boolean quoted, int offset, @Nullable String anchor) {
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw refusal("the text has an escape that stands for no character");
        }
        Frame frame = open.peek();
        if (frame != null && frame.awaitsKey) {
            key(frame, text);
            return;
        }
        if (frame != null && frame.node.isArray() && !quoted) {
            frame.commas.item(text, offset, line);
        }
        count(1 + surplus(text));
        add(new Built(value(text, quoted, frame == null ? "" : frame.key), 1 + surplus(text), 0), anchor);
    }

    void alias(String name) {
        requireValue();
        Built built = anchors.get(name);
        if (built == null) {
            throw refusal("the alias " + Spelling.quoted("*" + name) + " names no finished anchor before it");
        }
        Limits.ALIASES.checkSoFar("request", ++aliases);
        Limits.NESTING.checkSoFar("request", open.size() + built.depth());
        count(built.items());
        add(new Built(built.node().deepCopy(), built.items(), built.depth()), null);
    }

    private void key(Frame frame, String typed) {
        if (!frame.key.isEmpty() && DIGITS.matcher(typed).matches()) {
            String before = Spelling.shortened(frame.node.path(frame.key).asText());
            frame.awaitsKey = false;
            throw commaInNumber(before + "," + typed);
        }
        frame.key = RequestKeys.canonical(typed);
        frame.awaitsKey = false;
        count(surplus(typed));
        Integer first = frame.lines.putIfAbsent(frame.key, line);
        Limits.KEYS.checkSoFar("request", frame.lines.size());
        if (first != null) {
            throw refusal("this key is repeated; it was first given on line " + first);
        }
    }

    private JsonNode value(String text, boolean quoted, String key) {
        if (!quoted && NULLS.contains(text.toLowerCase(Locale.ROOT))) {
            return NODES.nullNode();
        }
        if (VERBATIM.contains(key)) {
            // A program keeps its leading lines, so that a refusal counts them as its author does.
            return NODES.textNode(key.equals("qasm") ? text : text.strip());
        }
        if (COMMA_NUMBER.matcher(text.strip()).matches()) {
            throw commaInNumber(text);
        }
        Optional<BigDecimal> number = NumeralParser.parse(text);
        if (number.isPresent() && NumeralParser.isLong(number.get())) {
            long whole = number.get().longValue();
            return whole == (int) whole ? NODES.numberNode((int) whole) : NODES.numberNode(whole);
        }
        return number.map(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .<JsonNode>map(value -> text.strip().endsWith("%") ? new PercentNode(value) : NODES.numberNode(value))
                .orElseGet(() -> NODES.textNode(text.strip()));
    }

    private InvalidRequestException commaInNumber(String text) {
        return refusal(Spelling.quoted(text)
                + " is ambiguous. Write decimals with a point, thousands without a comma, and lists in [ ]");
    }

    private void add(Built built, @Nullable String anchor) {
        if (anchor != null) {
            anchors.put(anchor, built);
        }
        Frame frame = open.peek();
        if (frame == null) {
            if (!root.isNull() && !built.node().isNull()) {
                throw refusal("a second document ends here, and a file holds one request");
            }
            root = root.isNull() ? built.node() : root;
            return;
        }
        frame.depth = Math.max(frame.depth, built.depth());
        if (frame.node instanceof ObjectNode mapping) {
            mapping.set(frame.key, built.node());
            frame.awaitsKey = true;
        } else {
            ((ArrayNode) frame.node).add(built.node());
        }
    }

    private void requireValue() {
        if (!open.isEmpty() && open.element().awaitsKey) {
            throw refusal("a key must be a plain name");
        }
    }

    /** Long text counts as several items, so that aliases cannot multiply it without bound. */
    private static int surplus(String text) {
        return text.length() / 32;
    }

    private void count(long more) {
        items += more;
        Limits.ITEMS.checkSoFar("request", (double) items);
    }

    JsonNode root() {
        return root;
    }

    /** Names the value being read, and its line. */
    InvalidRequestException refusal(String cause) {
        StringBuilder path = new StringBuilder();
        open.descendingIterator().forEachRemaining(frame -> {
            if (frame.node.isArray()) {
                path.append('[').append(frame.node.size()).append(']');
            } else if (!frame.awaitsKey) {
                path.append(path.isEmpty() ? "" : ".").append(Spelling.shortened(frame.key));
            }
        });
        return new InvalidRequestException(path.isEmpty() ? "request" : path.toString(), "line " + line + ": " + cause);
    }
}

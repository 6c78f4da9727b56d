package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;

/**
 * A value in a document, with the path that a refusal names. A value that is absent or null is refused as missing once
 * it is read.
 *
 * @param path empty for the document itself
 */
record RequestField(String path, JsonNode node) {
    /** An expression has a bracket or an operator after its first character, or is a constant's name. */
    private static final Pattern FORMULA = Pattern.compile("[(*/^+×·<>=]|\\S\\h*[-−–%]\\h*[\\w.]|^[-−]?(?:pi|π|e)$");

    /** How far rounding can put an expression such as 1 − 0.9 − 0.1 beyond the range of a probability. */
    private static final double RESIDUE = 1e-14;

    boolean present() {
        return !node.isMissingNode() && !node.isNull();
    }

    <T> Optional<T> optional(Function<RequestField, T> read) {
        return present() ? Optional.of(read.apply(this)) : Optional.empty();
    }

    InvalidRequestException refusal(String reason) {
        return new InvalidRequestException(path.isEmpty() ? "request" : path, reason);
    }

    /** A refusal that says what the value must be, and what it is instead. */
    InvalidRequestException mustBe(String wanted) {
        if (!present()) {
            return refusal("is missing; it must be " + wanted);
        }
        String found = node.isNumber() ? Decimals.text(node.doubleValue()) : Spelling.quoted(node.asText());
        if (node.has("csv") || node.has("file")) {
            return refusal(
                    "names a file, and the server reads none. Send the request with the command line, add the file in the console, or write its contents here");
        }
        return refusal(
                "must be " + wanted + ", not " + (node.isArray() ? "a list" : node.isObject() ? "a mapping" : found));
    }

    RequestField get(String key) {
        JsonNode value = node.properties().stream()
                .filter(entry -> RequestKeys.canonical(entry.getKey()).equals(key))
                .map(entry -> entry.getValue())
                .findFirst()
                .orElse(MissingNode.getInstance());
        return new RequestField(path.isEmpty() ? key : path + "." + key, value);
    }

    /** Requires a mapping with no keys but these. */
    RequestField allowing(String... keys) {
        if (!node.isObject()) {
            throw mustBe("a mapping with the fields " + String.join(", ", keys));
        }
        node.fieldNames().forEachRemaining(key -> {
            if (!List.of(keys).contains(RequestKeys.canonical(key))) {
                throw get(Spelling.shortened(key)).refusal("unknown field; " + advice(key, List.of(keys)));
            }
        });
        return this;
    }

    private static String advice(String key, List<String> keys) {
        if (key.contains(":")) {
            return "put a space after the colon";
        }
        return key.contains(")")
                ? "inside { }, put an expression that has a comma in quotes"
                : Spelling.advice(key, keys);
    }

    /** Reads which type a mapping declares, as the constant of that name. */
    <E extends Enum<E>> E type(Class<E> types) {
        if (!node.isObject()) {
            throw mustBe("a mapping with a type, one of " + String.join(", ", labels(types)));
        }
        if (!get("type").present()) {
            node.fieldNames().forEachRemaining(key -> {
                String advice = advice(key, List.of("type"));
                if (Spelling.essence(key).startsWith("type:") || (advice.endsWith("?") && !key.equals("type"))) {
                    throw get(Spelling.shortened(key)).refusal("unknown field; " + advice);
                }
            });
        }
        return get("type").choice("type", types);
    }

    /** The names of an enum's constants as requests spell them: {@code STATE_DEPENDENT} is {@code state-dependent}. */
    static List<String> labels(Class<? extends Enum<?>> choices) {
        return Arrays.stream(choices.getEnumConstants())
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    /** Reads the name of one of an enum's constants. A refusal calls it by the noun. */
    <E extends Enum<E>> E choice(String noun, Class<E> choices) {
        List<String> names = labels(choices);
        if (!node.isTextual()) {
            throw mustBe("one of " + String.join(", ", names));
        }
        String typed = text();
        return Spelling.match(typed, names)
                .map(name -> choices.getEnumConstants()[names.indexOf(name)])
                .orElseThrow(() -> refusal(
                        "unknown " + noun + " " + Spelling.quoted(typed) + "; " + Spelling.advice(typed, names)));
    }

    /** Reads one or several of an enum's constants. An empty list, or any of the given words, is none. */
    <E extends Enum<E>> List<E> choices(String noun, Class<E> choices, String... wordsForNone) {
        if ((node.isArray() && node.isEmpty()) || List.of(wordsForNone).contains(Spelling.essence(node.asText()))) {
            return List.of();
        }
        return oneOrMore(Limits.POINTS).stream()
                .map(entry -> entry.choice(noun, choices))
                .distinct()
                .toList();
    }

    /** Reads true or false, in any of the ways in which YAML has spelt them. */
    boolean flag() {
        return switch (node.asText().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mustBe("true or false");
        };
    }

    String text() {
        if (!present() || node.isContainerNode()) {
            throw mustBe("text");
        }
        return node.asText().strip();
    }

    /** The entries of a list, of which there must be some. */
    List<RequestField> list() {
        if (!node.isArray()) {
            throw mustBe("a list");
        }
        if (node.isEmpty()) {
            throw refusal("is an empty list");
        }
        return IntStream.range(0, node.size())
                .mapToObj(index -> new RequestField(path + "[" + index + "]", node.get(index)))
                .toList();
    }

    /** The entries of a list, where a single value stands for a list of one. */
    List<RequestField> oneOrMore(Limits limit) {
        List<RequestField> entries = present() && !node.isArray() ? List.of(this) : list();
        limit.check(path, entries.size());
        return entries;
    }

    /** How many lists enclose the first value. */
    int depth() {
        int depth = 0;
        for (JsonNode inner = node; inner.isArray(); inner = inner.path(0)) {
            depth++;
        }
        return depth;
    }

    double number() {
        double number = node.isNumber()
                ? node.doubleValue()
                : NumeralParser.parse(node.asText())
                        .map(BigDecimal::doubleValue)
                        .orElseGet(this::evaluated);
        if (Double.isNaN(number)) {
            throw mustBe("a finite number");
        }
        if (Math.abs(number) > Limits.MAX_MAGNITUDE) {
            throw mustBe("a number between -1e100 and 1e100");
        }
        return number + 0.0;
    }

    /** The value of an expression without variables. It is NaN for text that has no sign of being one. */
    private double evaluated() {
        String text = node.asText();
        if (!node.isTextual() || !FORMULA.matcher(text).find()) {
            return Double.NaN;
        }
        double value = Expression.parse(path, text, Map.of()).at();
        return Double.isFinite(value) ? Decimals.tidy(value, 0) : Double.NaN;
    }

    /** Whether the value was typed with a per cent sign. */
    boolean isPercentage() {
        return node instanceof PercentNode || (node.isTextual() && text().endsWith("%"));
    }

    double positive() {
        if (!present() || number() <= 0) {
            throw mustBe("a number above 0");
        }
        return number();
    }

    double probability() {
        double number = number();
        if (node.isTextual() && Math.abs(number - 0.5) > 0.5 - RESIDUE && Math.abs(number - 0.5) < 0.5 + RESIDUE) {
            return Math.max(0, Math.min(1, number));
        }
        if (number < 0 || number > 1) {
            throw mustBe("a probability from 0 to 1" + percentAdvice(number));
        }
        return number;
    }

    /** A probability that is neither 0 nor 1. */
    double fraction() {
        double number = number();
        if (number <= 0 || number >= 1) {
            throw mustBe("strictly between 0 and 1" + percentAdvice(number));
        }
        return number;
    }

    private static String percentAdvice(double number) {
        return number > 1.5 && number < 100 ? " (for a percentage, write " + Decimals.text(number) + "%)" : "";
    }

    long whole(long least) {
        Optional<BigDecimal> number = NumeralParser.parse(node.asText())
                .or(() -> Optional.of(evaluated())
                        .filter(value -> Math.abs(value) <= 0x1p53)
                        .map(BigDecimal::valueOf));
        if (number.isPresent() && number.get().abs().doubleValue() >= 0x1p63 && !NumeralParser.isLong(number.get())) {
            throw mustBe("a whole number that fits in 64 bits");
        }
        return number.filter(NumeralParser::isLong)
                .map(BigDecimal::longValue)
                .filter(whole -> whole >= least)
                .orElseThrow(() ->
                        mustBe(least == Long.MIN_VALUE ? "a whole number" : "a whole number from " + least + " up"));
    }

    /** A whole number from 1 up to a limit. */
    int count(Limits limit) {
        long count = whole(1);
        limit.check(path, (double) count);
        return (int) count;
    }

    /** A number for each dimension; in one dimension, with or without brackets. */
    double[] vector(int dimensions) {
        if (dimensions == 1 && !node.isArray()) {
            return new double[] {number()};
        }
        if (!node.isArray() || node.size() != dimensions) {
            throw refusal(
                    dimensions == 1
                            ? "must be a number; a vector needs a process with 'dimensions: " + node.size() + "'"
                            : "must be a list of " + dimensions + " numbers, one for each dimension");
        }
        return list().stream().mapToDouble(RequestField::number).toArray();
    }
}

package org.phasewalk.circuit.device;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A value in a snapshot with the path that leads to it, so that a refusal can name it. */
record SnapshotField(JsonNode node, String path) {
    private static final int MAX_QUOTE_LENGTH = 40;
    private static final int MAX_NESTING = 64;

    /** The text in lower case and without the spaces around it. */
    static String normalised(String text) {
        return text.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT);
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    SnapshotField required() {
        if (!isPresent()) {
            throw invalid("is missing");
        }
        return this;
    }

    /** The member with this lower-case key, however the document spells it. */
    SnapshotField get(String key) {
        if (!required().node.isObject()) {
            throw invalid("must be an object, not " + quoted());
        }
        SnapshotField found = new SnapshotField(MissingNode.getInstance(), path + "." + key);
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            if (normalised(member.getKey()).equals(key)) {
                if (!found.node.isMissingNode()) {
                    throw found.invalid("is given twice");
                }
                found = new SnapshotField(member.getValue(), found.path);
            }
        }
        return found;
    }

    /** The items of this list, or none if the field is absent. */
    List<SnapshotField> items() {
        if (isPresent() && !node.isArray()) {
            throw invalid("must be a list, not " + quoted());
        }
        return IntStream.range(0, node.size())
                .mapToObj(index -> new SnapshotField(node.get(index), path + "[" + index + "]"))
                .toList();
    }

    /** The {@link #normalised} text of this field, or the empty string if the field is absent. */
    String text() {
        if (isPresent() && !node.isTextual()) {
            throw invalid("must be text, not " + quoted());
        }
        return isPresent() ? normalised(node.asText()) : "";
    }

    /** This field as a finite number, which the document may give with or without quotes. */
    double number() {
        try {
            double number = required().node.isNumber()
                    ? node.doubleValue()
                    : new BigDecimal(normalised(node.asText())).doubleValue();
            if (!Double.isFinite(number)) {
                throw invalid("must be a finite number, not " + quoted());
            }
            return number;
        } catch (NumberFormatException e) {
            throw invalid("must be a number, not " + quoted());
        }
    }

    int wholeNumber(int min, int max) {
        double number = number();
        if (number != Math.rint(number) || number < min || number > max) {
            throw invalid("must be a whole number from " + min + " to " + max + ", not " + quoted());
        }
        return (int) number;
    }

    boolean flag() {
        return switch (normalised(node.asText())) {
            case "true" -> true;
            case "false" -> false;
            default -> wholeNumber(0, 1) == 1;
        };
    }

    /** This field as a list of distinct qubits of a device that has this many. */
    List<Integer> qubits(int deviceQubits) {
        List<Integer> qubits = required().items().stream()
                .map(item -> item.wholeNumber(0, deviceQubits - 1))
                .toList();
        if (qubits.stream().distinct().count() < qubits.size()) {
            throw invalid("names a qubit twice");
        }
        return qubits;
    }

    /**
     * Refuses a document that the database could not store: one with a NUL character, half a surrogate pair or too deep
     * a nesting, even in a part that is never read.
     */
    void requireStorable(int depth) {
        if (depth > MAX_NESTING) {
            throw invalid("is nested more than " + MAX_NESTING + " deep");
        }
        if (node.isTextual()) {
            requireStorable(node.asText(), "holds");
        } else if (node.isArray()) {
            items().forEach(item -> item.requireStorable(depth + 1));
        }
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            requireStorable(member.getKey(), "has a key with");
            new SnapshotField(member.getValue(), path + "." + member.getKey()).requireStorable(depth + 1);
        }
    }

    private void requireStorable(String text, String verb) {
        if (text.indexOf('\0') >= 0) {
            throw invalid(verb + " a NUL character");
        }
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw invalid(verb + " half of a surrogate pair");
        }
    }

    String quoted() {
        String text = node.toString();
        return text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "…" : text;
    }

    InvalidDeviceException invalid(String reason) {
        return new InvalidDeviceException(path, reason);
    }
}

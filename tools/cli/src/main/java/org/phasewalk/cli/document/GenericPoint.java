package org.phasewalk.cli.document;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One point of any quantity, read from JSON in the form that a table needs, without knowing the quantity's type.
 *
 * @param key such as {@code strike}; empty where the quantity is a single number
 * @param at the key's value, which is a vector in several dimensions
 */
public record GenericPoint(String key, List<Double> at, List<Part> parts) {
    private static final Set<String> NOT_KEYS = Set.of("value", "low", "high", "exact", "re", "im");

    /** A real number, named {@code value}, or the {@code re} or {@code im} of a complex one. */
    public record Part(String name, IntervalEstimate estimate) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static GenericPoint of(JsonNode point) {
        List<Part> parts = point.has("re")
                ? List.of(part("re", point.path("re")), part("im", point.path("im")))
                : List.of(part("value", point));
        for (Map.Entry<String, JsonNode> field : point.properties()) {
            if (!NOT_KEYS.contains(field.getKey())) {
                JsonNode at = field.getValue();
                List<JsonNode> coordinates = at.isArray() ? at.valueStream().toList() : List.of(at);
                return new GenericPoint(
                        field.getKey(),
                        coordinates.stream().map(JsonNode::asDouble).toList(),
                        parts);
            }
        }
        return new GenericPoint("", List.of(), parts);
    }

    private static Part part(String name, JsonNode numbers) {
        return new Part(
                name,
                new IntervalEstimate(
                        numbers.path("value").asDouble(Double.NaN),
                        numbers.path("low").asDouble(Double.NaN),
                        numbers.path("high").asDouble(Double.NaN),
                        numbers.hasNonNull("exact") ? numbers.path("exact").asDouble() : null));
    }
}

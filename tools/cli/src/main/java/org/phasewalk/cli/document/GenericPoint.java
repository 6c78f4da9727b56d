package org.phasewalk.cli.document;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One point of any quantity, read from JSON in the form that a table needs, without knowing the quantity's type.
 *
 * @param key such as {@code strike}; empty where the quantity is a single number
 * @param at the key's value, which is a vector in several dimensions
 * @param name the key's value where that is text, as a state is, and {@code at} is empty; otherwise empty
 */
public record GenericPoint(String key, List<Double> at, String name, List<Part> parts) {
    /** A point's key comes before these fields, so a field that a later server adds after them is never taken for one. */
    private static final Set<String> ESTIMATE_FIELDS =
            Set.of("value", "low", "high", "exact", "prior", "resolved", "bias", "re", "im");

    /** A real number, named {@code value}, or the {@code re} or {@code im} of a complex one. */
    public record Part(String name, IntervalEstimate estimate) {}

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static GenericPoint of(JsonNode point) {
        List<Part> parts = point.has("re")
                ? List.of(part("re", point.path("re")), part("im", point.path("im")))
                : List.of(part("value", point));
        return point.propertyStream()
                .limit(1)
                .filter(field -> !ESTIMATE_FIELDS.contains(field.getKey()))
                .map(field -> field.getValue().isTextual()
                        ? new GenericPoint(
                                field.getKey(), List.of(), field.getValue().asText(), parts)
                        : new GenericPoint(field.getKey(), coordinates(field.getValue()), "", parts))
                .findFirst()
                .orElse(new GenericPoint("", List.of(), "", parts));
    }

    private static List<Double> coordinates(JsonNode at) {
        return at.isArray() ? at.valueStream().map(JsonNode::asDouble).toList() : List.of(at.asDouble());
    }

    private static @Nullable Double optional(JsonNode number) {
        return number.isNumber() ? number.asDouble() : null;
    }

    private static Part part(String name, JsonNode numbers) {
        return new Part(
                name,
                new IntervalEstimate(
                        numbers.path("value").asDouble(Double.NaN),
                        numbers.path("low").asDouble(Double.NaN),
                        numbers.path("high").asDouble(Double.NaN),
                        optional(numbers.path("exact")),
                        optional(numbers.at("/prior/low")),
                        optional(numbers.at("/prior/high")),
                        numbers.path("resolved").asBoolean(true),
                        optional(numbers.path("bias"))));
    }
}

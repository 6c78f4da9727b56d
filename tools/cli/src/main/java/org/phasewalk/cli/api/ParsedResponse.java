package org.phasewalk.cli.api;

import com.fasterxml.jackson.databind.JsonNode;

/** A response twice over: the JSON as the server sent it, which {@code --json} prints, and the record read from it. */
public record ParsedResponse<T>(JsonNode json, T value) {
    public static <T> ParsedResponse<T> of(JsonNode json, Class<T> type) {
        return new ParsedResponse<>(json, ResponseParser.bind(json, type));
    }
}

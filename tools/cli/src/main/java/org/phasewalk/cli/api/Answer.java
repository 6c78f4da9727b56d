package org.phasewalk.cli.api;

import com.fasterxml.jackson.databind.JsonNode;

/** A document as the server sent it, which {@code --json} prints, and as the commands read it. */
public record Answer<T>(JsonNode json, T value) {
    static <T> Answer<T> of(JsonNode json, Class<T> type) {
        return new Answer<>(json, Json.bind(json, type));
    }
}

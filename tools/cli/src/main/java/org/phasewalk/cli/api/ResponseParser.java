package org.phasewalk.cli.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.util.List;
import org.phasewalk.cli.failure.CommandException;

/** Reads the server's JSON. Fields that a newer server adds are ignored. */
final class ResponseParser {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .build();

    private ResponseParser() {}

    /** Parses a JSON object. Any other content gives a missing node. */
    static JsonNode parse(byte[] bytes) {
        try {
            JsonNode document = MAPPER.readTree(bytes);
            return document.isObject() ? document : MissingNode.getInstance();
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }

    static <T> T bind(JsonNode document, Class<T> type) {
        try {
            if (document.isObject()) {
                return MAPPER.treeToValue(document, type);
            }
            throw unexpectedResponse("it is no JSON object");
        } catch (JsonProcessingException e) {
            throw unexpectedResponse(e.getOriginalMessage());
        }
    }

    static CommandException unexpectedResponse(String cause) {
        return CommandException.unavailable("The answer is not that of a Phasewalk server: " + cause + ".");
    }
}

package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Messages to and from the bytes of a Kafka record. */
public final class MessageCodec {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .annotationIntrospector(new RequiredUnlessNullable())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    static {
        JSON.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Topics.MAX_MESSAGE_BYTES)
                        .build());
    }

    private MessageCodec() {}

    public static byte[] write(Message message) {
        ObjectNode document = JSON.createObjectNode().put("version", Message.VERSION);
        document.setAll(JSON.<ObjectNode>valueToTree(message));
        try {
            return JSON.writeValueAsBytes(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a record's value.
     *
     * @throws UnreadableMessageException if it is not JSON, is of another version, or lacks a required field
     */
    public static <T extends Message> T read(byte @Nullable [] value, Class<T> type) {
        String name = type.getSimpleName();
        if (value == null) {
            throw new UnreadableMessageException("the record has no value; expected a " + name);
        }
        try {
            JsonNode document = JSON.readTree(value);
            JsonNode version = document.path("version");
            if (!version.isInt() || version.intValue() != Message.VERSION) {
                throw new UnreadableMessageException("version: expected a " + name + " of version " + Message.VERSION);
            }
            return JSON.treeToValue(document, type);
        } catch (IOException e) {
            throw new UnreadableMessageException("not a " + name + ": " + e.getMessage(), e);
        }
    }
}

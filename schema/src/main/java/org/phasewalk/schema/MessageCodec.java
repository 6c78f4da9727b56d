package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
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
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    static {
        JSON.getFactory()
                .setStreamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Topics.MAX_MESSAGE_BYTES)
                        .build());
    }

    private record Envelope(int version, @JsonUnwrapped Message message) {}

    private MessageCodec() {}

    public static byte[] write(Message message) {
        try {
            return JSON.writeValueAsBytes(new Envelope(Message.VERSION, message));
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
            if (!hasKnownVersion(value)) {
                throw new UnreadableMessageException("version: expected a " + name + " of version " + Message.VERSION);
            }
            return JSON.readValue(value, type);
        } catch (IOException e) {
            throw new UnreadableMessageException("not a " + name + ": " + e.getMessage(), e);
        }
    }

    /** Reads only as far as the version, which we write first. */
    private static boolean hasKnownVersion(byte[] value) throws IOException {
        try (JsonParser fields = JSON.createParser(value)) {
            if (fields.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            for (String field = fields.nextFieldName(); field != null; field = fields.nextFieldName()) {
                JsonToken token = fields.nextToken();
                if (field.equals("version")) {
                    return token == JsonToken.VALUE_NUMBER_INT
                            && fields.getNumberValue().equals(Message.VERSION);
                }
                fields.skipChildren();
            }
            return false;
        }
    }
}

package org.phasewalk.orchestrator.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.shots.Counts;

/** Reads and writes the JSON that is stored. Its form is fixed here, where no setting of the web layer can change it. */
public final class StoredJson {
    /** How an entity writes a text field to a {@code json} column, which keeps the text exactly as it is. */
    public static final String CAST = "cast(? as json)";

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Digests of this writer's output are stored, so it must not use the fast writer, which prints a few numbers differently. */
    private static final ObjectWriter CANONICAL =
            new JsonMapper().writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED);

    private static final ObjectReader COUNTS = MAPPER.readerForMapOf(Long.class);

    private static final ObjectReader COUNTS_OF_TILES =
            MAPPER.readerFor(new TypeReference<List<Map<String, Long>>>() {});

    private StoredJson() {}

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Object value) {
        return new String(bytes(value), UTF_8);
    }

    /** The same bytes whatever the order of an object's fields. */
    public static byte[] canonical(JsonNode tree) {
        try {
            return CANONICAL.writeValueAsBytes(tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes to a stream that stays open, and is not flushed, when the generator is closed. */
    public static JsonGenerator generator(OutputStream out) {
        try {
            return MAPPER.createGenerator(out)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
                    .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads an object that has a number for each outcome. */
    public static Counts counts(String document) {
        try {
            return new Counts(COUNTS.readValue(document));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a list of such objects. */
    public static List<Counts> countsOfTiles(String document) {
        try {
            return COUNTS_OF_TILES.<List<Map<String, Long>>>readValue(document).stream()
                    .map(Counts::new)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String document, Class<T> type) {
        try {
            return MAPPER.readValue(document, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

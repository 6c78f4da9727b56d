package org.phasewalk.worker.ibmq.result;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.shots.Counts;

/**
 * Reads a result in any of IBM's three forms. Ten million shots are some 70 MB of text, so it holds one circuit's part
 * at a time.
 */
public final class IbmResultParser {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** What the list of circuits is called in plain Sampler results, in Qiskit's objects, and by Executor. */
    private static final Set<String> LISTS = Set.of("results", "pub_results", "data");

    private IbmResultParser() {}

    /**
     * Gives the counts of each circuit, in the order sent; a circuit that did not run has none.
     *
     * @param widths the number of bits that each circuit measures
     * @throws IOException if the body breaks off, or any part of it is not as expected. Shots that cannot be read have
     *     been paid for all the same, so they must not pass for shots that did not run.
     */
    public static List<Counts> read(InputStream body, List<Integer> widths) throws IOException {
        try (JsonParser parser = JSON.createParser(UnquotingInputStream.ifQuoted(body))) {
            if (parser.nextToken() != JsonToken.START_OBJECT || !findList(parser)) {
                throw new JsonParseException(parser, "it holds no list of results");
            }
            List<Counts> counts = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (counts.size() == widths.size()) {
                    throw new JsonParseException(parser, "it holds more than the " + widths.size() + " circuits sent");
                }
                JsonNode circuit = JSON.readTree(parser);
                try {
                    counts.add(RegisterParser.counts(circuit, widths.get(counts.size())));
                } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                    throw new JsonParseException(parser, "circuit " + counts.size() + ": " + e.getMessage(), e);
                }
            }
            if (counts.size() < widths.size()) {
                throw new JsonParseException(
                        parser, "it holds " + counts.size() + " of " + widths.size() + " circuits");
            }
            if (counts.stream().allMatch(Counts.NONE::equals) && counts.size() > 1) {
                throw new JsonParseException(parser, "it holds no shots");
            }
            return counts;
        }
    }

    private static boolean findList(JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && LISTS.contains(name)) {
                return true;
            }
            if (value == JsonToken.START_OBJECT && name.equals("__value__")) {
                return findList(parser);
            }
            parser.skipChildren();
        }
        return false;
    }
}

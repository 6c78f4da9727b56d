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
import org.jboss.logging.Logger;
import org.phasewalk.circuit.shots.Counts;

/**
 * Reads a result in any of IBM's three forms. Ten million shots are some 70 MB of text, so it holds one PUB's part at a time.
 */
public final class IbmResultParser {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** What the list of circuits is called in plain Sampler results, in Qiskit's objects, and by Executor. */
    private static final Set<String> LISTS = Set.of("results", "pub_results", "data");

    private IbmResultParser() {}

    /**
     * Gives the counts of each execution, in the order sent; one that did not run has none.
     *
     * @throws IOException if the body breaks off, or any part of it is not as expected. Shots that cannot be read have been paid for all the same, so they must not pass for shots that did not run.
     */
    public static ProviderResult read(InputStream body, List<PubShape> shapes) throws IOException {
        try (JsonParser parser = JSON.createParser(UnquotingInputStream.ifQuoted(body))) {
            ExecutionSpans spans = new ExecutionSpans();
            if (parser.nextToken() != JsonToken.START_OBJECT || !findList(parser, spans)) {
                throw new JsonParseException(parser, "it holds no list of results");
            }
            List<List<List<Counts>>> pubs = readPubs(parser, shapes);
            readRest(parser, spans);
            List<ProviderResult.Entry> executions = new ArrayList<>();
            for (int pub = 0; pub < pubs.size(); pub++) {
                for (int row = 0; row < pubs.get(pub).size(); row++) {
                    executions.add(new ProviderResult.Entry(pubs.get(pub).get(row), spans.startOf(pub, row)));
                }
            }
            if (executions.stream().allMatch(entry -> entry.tiles().get(0).equals(Counts.NONE))
                    && executions.size() > 1) {
                throw new JsonParseException(parser, "it holds no shots");
            }
            return new ProviderResult(executions);
        }
    }

    /** The counts by PUB, row and tile. */
    private static List<List<List<Counts>>> readPubs(JsonParser parser, List<PubShape> shapes) throws IOException {
        List<List<List<Counts>>> pubs = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (pubs.size() == shapes.size()) {
                throw new JsonParseException(parser, "it holds more than the " + shapes.size() + " circuits sent");
            }
            JsonNode pub = JSON.readTree(parser);
            try {
                pubs.add(RegisterParser.counts(pub, shapes.get(pubs.size())));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new JsonParseException(parser, "circuit " + pubs.size() + ": " + e.getMessage(), e);
            }
        }
        if (pubs.size() < shapes.size()) {
            throw new JsonParseException(parser, "it holds " + pubs.size() + " of " + shapes.size() + " circuits");
        }
        return pubs;
    }

    /** Looks for spans after the list. Every count has been read by now, so a body that breaks off here is still good. */
    private static void readRest(JsonParser parser, ExecutionSpans spans) {
        try {
            findList(parser, spans);
        } catch (IOException e) {
            Logger.getLogger(IbmResultParser.class).debugf("A result's metadata cannot be read: %s", e);
        }
    }

    /** Moves to the list of PUBs, and reads any metadata that comes before it. */
    private static boolean findList(JsonParser parser, ExecutionSpans spans) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && LISTS.contains(name)) {
                return true;
            }
            if (value == JsonToken.START_OBJECT && name.equals("__value__")) {
                return findList(parser, spans);
            }
            if (value == JsonToken.START_OBJECT && name.equals("metadata")) {
                spans.read(JSON.readTree(parser));
            } else {
                parser.skipChildren();
            }
        }
        return false;
    }
}

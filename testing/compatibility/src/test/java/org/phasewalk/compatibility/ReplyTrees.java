package org.phasewalk.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.phasewalk.rig.ApiResponse;

/** Turns an answer of any media type into a JSON tree, so that one comparison serves for all. */
final class ReplyTrees {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final ObjectReader CSV = new CsvMapper()
            .readerFor(JsonNode.class)
            .with(CsvSchema.emptySchema().withHeader());

    private ReplyTrees() {}

    /** The body, in an object whose one key is the status and the media type. A change of either loses that key. */
    static ObjectNode of(ApiResponse reply) {
        String type = reply.header("Content-Type").replaceFirst(";.*", "");
        try {
            JsonNode body = switch (type) {
                case "application/json", "application/problem+json" -> reply.json();
                case "application/zip" -> archive(reply.bytes());
                case "text/csv" -> csv(reply.text());
                case "text/event-stream" -> lastEvent(reply.text());
                default -> TextNode.valueOf(reply.text());
            };
            return JSON.createObjectNode().set("(" + reply.status() + " " + type + ")", body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An array with an object for each row, keyed by the header. */
    static JsonNode csv(String text) throws IOException {
        return JSON.createArrayNode().addAll(CSV.<JsonNode>readValues(text).readAll());
    }

    private static JsonNode lastEvent(String stream) throws IOException {
        String event = stream.substring(stream.lastIndexOf("event:"));
        return JSON.createObjectNode()
                .set(event.lines().findFirst().orElseThrow(), JSON.readTree(event.split("data:", 2)[1]));
    }

    private static JsonNode archive(byte[] bytes) throws IOException {
        ObjectNode entries = JSON.createObjectNode();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                String text = new String(zip.readAllBytes(), UTF_8);
                if (name.endsWith(".jsonl")) {
                    entries.putArray(name)
                            .addAll(JSON.readerFor(JsonNode.class)
                                    .<JsonNode>readValues(text)
                                    .readAll());
                } else {
                    entries.set(name, name.endsWith(".json") ? JSON.readTree(text) : TextNode.valueOf(text));
                }
            }
        }
        // These two describe the export itself, so they must be there but may have any value.
        ObjectNode manifest = entries.withObjectProperty("manifest.json");
        manifest.put("exportedAt", manifest.path("exportedAt").isTextual());
        manifest.put("software", manifest.path("software").isTextual());
        return entries;
    }
}

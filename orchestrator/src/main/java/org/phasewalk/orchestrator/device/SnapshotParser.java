package org.phasewalk.orchestrator.device;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.stochastic.input.SavedText;

/** Reads the body {@code {configuration, properties}}. */
final class SnapshotParser {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private SnapshotParser() {}

    static Snapshot read(byte[] body) {
        JsonNode document = parse(body);
        for (Map.Entry<String, JsonNode> field : document.properties()) {
            if (!field.getKey().matches("configuration|properties")) {
                throw ApiException.badInput(field.getKey(), "is unknown; the fields are configuration and properties");
            }
        }
        return new Snapshot(part(document, "configuration"), part(document, "properties"));
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(SavedText.decode(body));
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String line = where == null ? "" : " at line " + where.getLineNr();
            throw ApiException.badInput("body", "is not valid JSON" + line + ": " + e.getOriginalMessage());
        }
    }

    private static JsonNode part(JsonNode document, String name) {
        if (!document.path(name).isObject()) {
            throw ApiException.badInput(name, "is required: the device's " + name + " document, in IBM's format");
        }
        return document.path(name);
    }
}

package org.phasewalk.compatibility;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;

/** JSON with bare keys and single quotes, which is easier to read within a Java string. */
final class RelaxedJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();

    private RelaxedJson() {}

    static JsonNode parse(String text) throws IOException {
        return MAPPER.readTree(text);
    }
}

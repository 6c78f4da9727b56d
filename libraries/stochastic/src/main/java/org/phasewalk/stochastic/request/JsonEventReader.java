package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;

/** Feeds JSON to a builder. YAML would read most of it, but not its comments or very long lines. */
final class JsonEventReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private JsonEventReader() {}

    /** Throws if the text is not JSON. */
    static void feed(String text, DocumentTreeBuilder builder) throws IOException {
        try (JsonParser parser = JSON.createParser(text.toCharArray())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonLocation start = parser.currentTokenLocation();
                builder.at(start.getLineNr());
                if (token.isStructStart()) {
                    builder.begin(token == JsonToken.START_OBJECT, null);
                } else if (token.isStructEnd()) {
                    builder.end();
                } else {
                    builder.scalar(
                            parser.getText(), token == JsonToken.VALUE_STRING, (int) start.getCharOffset(), null);
                }
            }
        }
    }
}

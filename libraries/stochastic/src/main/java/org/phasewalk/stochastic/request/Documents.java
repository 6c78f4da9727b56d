package org.phasewalk.stochastic.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.regex.Pattern;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.SavedText;

/** Turns a user's file into a tree, the same tree however the file was saved. */
public final class Documents {
    /**
     * A Markdown code fence, copied along with a request. It is blanked rather than removed, so that line numbers stay
     * right.
     */
    private static final Pattern FENCE = Pattern.compile("^```\\w*+\\h*+$", Pattern.MULTILINE);

    private Documents() {}

    /**
     * Reads YAML or JSON. Keys come back in their canonical spelling, numbers as numbers and aliases written out, so
     * the tree can be edited, and stored as JSON.
     *
     * @throws InvalidRequestException if the text is unreadable, ambiguous or over a limit
     */
    public static ObjectNode parse(byte[] bytes) {
        Limits.BYTES.check("request", bytes.length);
        JsonNode root = tree(FENCE.matcher(SavedText.decode(bytes)).replaceAll(""));
        if (root instanceof ObjectNode mapping) {
            return mapping;
        }
        throw new InvalidRequestException(
                "request",
                root.isNull() ? "is empty" : "must be a YAML or JSON mapping of names to values, such as 'process: …'");
    }

    private static JsonNode tree(String text) {
        DocumentTreeBuilder json = new DocumentTreeBuilder();
        if (text.stripLeading().startsWith("{") || text.stripLeading().startsWith("/")) {
            try {
                JsonEventReader.feed(text, json);
                return json.root();
            } catch (IOException notJson) {
                // Braces also open YAML, which allows bare keys, comments and 1/3, but not lines of any length.
                if (text.lines().anyMatch(line -> line.length() > Limits.LINE_LENGTH.most())) {
                    throw json.refusal("this is not valid JSON");
                }
            }
        }
        DocumentTreeBuilder yaml = new DocumentTreeBuilder();
        YamlEventReader.feed(text, yaml);
        return yaml.root();
    }
}

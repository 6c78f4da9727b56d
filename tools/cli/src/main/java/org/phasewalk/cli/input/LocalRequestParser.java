package org.phasewalk.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

/** Reads requests, and parts of them, as this version's server would. */
public final class LocalRequestParser {
    private LocalRequestParser() {}

    /** Parses a YAML or JSON file. */
    public static ObjectNode parse(InputFile file) {
        try {
            return Documents.parse(file.bytes());
        } catch (InvalidRequestException e) {
            throw file.invalid(e);
        }
    }

    /** Parses an option's value, which is written as it would be under {@code estimate} in a request. */
    public static JsonNode parseValue(String option, String text) {
        try {
            String document = "estimate:\n" + text.indent(2);
            return Documents.parse(document.getBytes(StandardCharsets.UTF_8)).path("estimate");
        } catch (InvalidRequestException e) {
            throw CommandException.badInput(option + ": " + e.reason().replaceFirst("^line \\d+\\W+", ""));
        }
    }

    /** Refuses a bad request in the words that the server would use. */
    public static void check(InputFile request, @Nullable String backend) {
        try {
            ObjectNode document = Documents.parse(request.bytes());
            RequestReader.read(backend == null ? document : RequestReader.replaceBackend(document, backend));
        } catch (InvalidRequestException e) {
            throw CommandException.badInput(String.valueOf(e.getMessage()));
        }
    }
}

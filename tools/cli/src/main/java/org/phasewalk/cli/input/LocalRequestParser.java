package org.phasewalk.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.SavedText;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestFiles;
import org.phasewalk.stochastic.request.RequestReader;

/** Reads requests, and parts of them, as this version's server would. */
public final class LocalRequestParser {
    /** A request without either word names no file, and is spared the time that loading the parser takes. */
    private static final Pattern FILE_KEY = Pattern.compile("csv|file", Pattern.CASE_INSENSITIVE);

    private LocalRequestParser() {}

    /** Parses a YAML or JSON file. */
    public static ObjectNode parse(InputFile file) {
        try {
            return Documents.parse(file.bytes());
        } catch (InvalidRequestException e) {
            throw file.invalid(e);
        }
    }

    /**
     * The request with the tables and programs that it names written into it. One that names none, or cannot be parsed, stays as
     * it was saved, for the server to judge.
     */
    public static InputFile withFiles(InputFile request, Consumer<String> notes) {
        if (!FILE_KEY.matcher(SavedText.decode(request.bytes())).find()) {
            return request;
        }
        ObjectNode document;
        try {
            document = Documents.parse(request.bytes());
        } catch (InvalidRequestException e) {
            return request;
        }
        try {
            int written = RequestFiles.writeInto(
                    document, name -> Optional.of(request.beside(name).bytes()), notes);
            return written == 0
                    ? request
                    : request.withBytes(document.toString().getBytes(StandardCharsets.UTF_8));
        } catch (InvalidRequestException e) {
            throw CommandException.badInput(String.valueOf(e.getMessage()));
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

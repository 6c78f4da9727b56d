package org.phasewalk.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.stochastic.input.SavedText;

/**
 * A folder with a device's configuration and properties in IBM's format.
 *
 * @param snapshot both documents as the body of {@code POST /v1/devices}
 */
public record DeviceFolder(Path path, String snapshot) {
    private static final String CONFIGURATION = "(?i)\\s*(configuration|conf_.*)\\s*\\.json\\s*";
    private static final String PROPERTIES = "(?i)\\s*(properties|props_.*)\\s*\\.json\\s*";

    /** Reads a device's folder, or a folder of such folders. */
    public static List<DeviceFolder> within(Path directory) {
        if (Files.exists(directory) && !Files.isDirectory(directory)) {
            throw CommandException.badInput(
                    directory + " is a file. Name the folder with configuration.json and properties.json.");
        }
        List<Path> below = hasDeviceFiles(directory)
                ? List.of()
                : entries(directory).stream()
                        .filter(entry -> Files.isDirectory(entry) && hasDeviceFiles(entry))
                        .toList();
        return (below.isEmpty() ? List.of(directory) : below)
                .stream().map(DeviceFolder::read).toList();
    }

    public byte[] body() {
        return snapshot.getBytes(StandardCharsets.UTF_8);
    }

    private static DeviceFolder read(Path folder) {
        String configuration = document(only(folder, CONFIGURATION, "configuration.json"));
        String properties = document(only(folder, PROPERTIES, "properties.json"));
        return new DeviceFolder(folder, "{\"configuration\":" + configuration + ",\"properties\":" + properties + "}");
    }

    private static boolean hasDeviceFiles(Path folder) {
        return !named(folder, CONFIGURATION + "|" + PROPERTIES).isEmpty();
    }

    private static Path only(Path folder, String pattern, String defaultName) {
        List<Path> files = named(folder, pattern);
        if (files.size() == 1) {
            return files.get(0);
        }
        throw CommandException.badInput(
                files.isEmpty()
                        ? folder + " has no " + defaultName + "."
                        : "Both " + files.get(0) + " and " + files.get(1) + " could be the " + defaultName
                                + ". Keep one.");
    }

    private static List<Path> named(Path folder, String pattern) {
        return entries(folder).stream()
                .filter(entry -> entry.getFileName().toString().matches(pattern))
                .toList();
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw CommandException.ofFile("read " + folder, e);
        }
    }

    /**
     * Reads a file that must hold one JSON object. The client checks the syntax because the server gets both files
     * joined, and its line numbers would not be those of the user's file.
     */
    private static String document(Path path) {
        InputFile file = InputFile.read(path);
        JsonFactory strict = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try {
            String text = SavedText.decode(file.bytes());
            try (JsonParser parser = strict.createParser(text)) {
                if (parser.nextToken() != JsonToken.START_OBJECT
                        || parser.skipChildren().nextToken() != null) {
                    throw file.invalid("must hold one JSON object");
                }
            }
            return text;
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String cause = e.getOriginalMessage().replaceFirst(" \\(start marker at .*", "");
            throw file.invalid((where == null ? "" : "line " + where.getLineNr() + ": ") + cause);
        } catch (IOException e) {
            throw file.invalid(e);
        }
    }
}

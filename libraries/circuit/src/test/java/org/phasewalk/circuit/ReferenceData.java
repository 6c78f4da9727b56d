package org.phasewalk.circuit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phasewalk.circuit.device.Snapshot;

/** Reference data that is kept beside the project. A test that needs it is skipped where it is absent. */
public final class ReferenceData {
    private ReferenceData() {}

    public static Snapshot device(String name) {
        return new Snapshot(
                json("ibm-devices/" + name + "/configuration.json"), json("ibm-devices/" + name + "/properties.json"));
    }

    public static JsonNode json(String name) {
        Path file = Path.of(System.getProperty("phasewalk.root", "."), "..", "shared", name);
        assumeTrue(Files.exists(file), "skipped, because the reference data is absent: " + name);
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

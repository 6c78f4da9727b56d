package org.phasewalk.circuit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phasewalk.circuit.device.Snapshot;

/** The project's reference values, and IBM's device files, which are kept outside the project. */
public final class ReferenceData {
    private ReferenceData() {}

    /** The reference circuits, each with its OpenQASM and its outcome probabilities. */
    public static JsonNode circuits() {
        return read(Path.of(System.getProperty("phasewalk.root"), "testing/data/reference-values.json"))
                .get("circuits");
    }

    /** The snapshot of one of IBM's devices. Skips the calling test if the outside data lacks it. */
    public static Snapshot device(String name) {
        Path folder = Path.of(System.getProperty("phasewalk.outside-data"), "ibm-devices", name);
        assumeTrue(
                Files.isDirectory(folder), "the folder that phasewalk.outside-data names has no ibm-devices/" + name);
        return new Snapshot(read(folder.resolve("configuration.json")), read(folder.resolve("properties.json")));
    }

    private static JsonNode read(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

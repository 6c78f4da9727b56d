package org.phasewalk.orchestrator.console;

import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.stochastic.request.Documents;

/** The project's example requests, which the build copies into the jar. */
@Singleton
class ExampleCatalog {
    private static final String FOLDER = "console-examples";

    record Example(String file, String name, String text) {}

    private final List<Example> all = new ArrayList<>();

    ExampleCatalog() throws IOException {
        ClassPathUtils.consumeAsPaths(FOLDER, this::addAll);
    }

    private void addAll(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path path : files.sorted().toList()) {
                String file = path.getFileName().toString();
                String name =
                        Documents.parse(Files.readAllBytes(path)).path("name").asText(file);
                all.add(new Example(file, name, Files.readString(path)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Example> all() {
        return List.copyOf(all);
    }
}

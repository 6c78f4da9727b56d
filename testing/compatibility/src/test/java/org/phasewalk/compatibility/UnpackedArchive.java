package org.phasewalk.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An unpacked archive. Its layout is the same in every release, whatever the layout of the source tree. */
enum UnpackedArchive {
    RELEASE("phasewalk.release"),
    CURRENT("phasewalk.current");

    private final String property;

    UnpackedArchive(String property) {
        this.property = property;
    }

    Path root() {
        Path root = Path.of(System.getProperty(property, "")).toAbsolutePath();
        if (!Files.isExecutable(root.resolve("bin/phasewalk"))) {
            throw new IllegalStateException(
                    "The property " + property + " must name an unpacked archive. Run .ci/check-release.");
        }
        return root;
    }

    /** The files of one of the archive's folders whose names end in this way. */
    List<Path> files(String folder, String suffix) {
        try (Stream<Path> files = Files.list(root().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The orchestrator's class path, which has every published module and all that they need. */
    List<Path> libraries() {
        return files("lib/orchestrator/lib/main", ".jar");
    }

    Path library(String module) {
        return libraries().stream()
                .filter(jar -> jar.getFileName().toString().matches("org.phasewalk.phasewalk-" + module + "-\\d.*"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(this + " has no library " + module));
    }

    /** The value of {@code Topics.ALL} in this archive. */
    List<String> topics() throws IOException, ReflectiveOperationException {
        URL[] jar = {library("schema").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            Class<?> topics = loader.loadClass("org.phasewalk.schema.Topics");
            List<?> names = (List<?>) topics.getField("ALL").get(null);
            return names.stream().map(String::valueOf).toList();
        }
    }

    /** The text of the jar's entries whose names match. */
    static Map<String, String> entries(Path jar, String regex) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches(regex)) {
                    texts.put(
                            entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }

    DocumentedSettings documentedSettings() throws IOException {
        StringBuilder docs = new StringBuilder();
        for (Path page : files("docs", ".md")) {
            docs.append(Files.readString(page)).append('\n');
        }
        return DocumentedSettings.parse(docs.toString());
    }

    /** Starts {@code bin/phasewalk} with these settings and none of the user's. */
    CommandProcess start(Map<String, String> settings, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(root().resolve("bin/phasewalk").toString()));
        command.addAll(List.of(arguments));
        return new CommandProcess(command, root(), settings);
    }
}

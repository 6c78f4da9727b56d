package org.phasewalk.stack.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Finds the programs that the stack runs. The root is either a built source tree, or a package that has {@code
 * lib/kafka}, {@code lib/postgres} and {@code lib/SERVICE}.
 */
public record Installation(Path root) {
    /** The installation that the system property {@code phasewalk.root} names. */
    public static Installation current() {
        String root = System.getProperty("phasewalk.root");
        if (root == null) {
            throw new StackException("The system property phasewalk.root must name Phasewalk's directory.");
        }
        return new Installation(Path.of(root).toAbsolutePath());
    }

    /** The fast-jar of a Quarkus service. */
    public Path serviceJar(String service) {
        return find("lib/" + service, service + "/target/quarkus-app").resolve("quarkus-run.jar");
    }

    /** The broker's jars and this module's classes, which a package keeps among those jars. */
    public String brokerClassPath() {
        String jars = find("lib/kafka", "tools/local-stack/target/kafka") + File.separator + "*";
        return jars + File.pathSeparator + root.resolve("tools/local-stack/target/classes");
    }

    /** The jar that holds this platform's PostgreSQL binaries. */
    public Path postgresJar() {
        Path directory = find("lib/postgres", "tools/local-stack/target/postgres");
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .findFirst()
                    .orElseThrow(() -> new StackException("There are no PostgreSQL binaries in " + directory + "."));
        } catch (IOException e) {
            throw new StackException("Cannot read " + directory, e);
        }
    }

    private Path find(String packaged, String built) {
        return Stream.of(packaged, built)
                .map(root::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> new StackException(
                        root.resolve(built) + " is missing. Build Phasewalk with: mvn -DskipTests package"));
    }
}

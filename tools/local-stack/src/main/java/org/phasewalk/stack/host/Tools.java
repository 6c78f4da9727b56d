package org.phasewalk.stack.host;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds and runs the operating system's commands. */
public final class Tools {
    private static final String SYSTEM_PATH = "/usr/bin:/bin:/usr/sbin:/sbin";

    private Tools() {}

    /** What a command printed, and whether it succeeded. */
    public record Outcome(boolean succeeded, String output) {}

    /** The launcher of the running JVM. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static Optional<String> find(String name) {
        return Arrays.stream(searchPath().split(File.pathSeparator))
                .map(directory -> Path.of(directory, name))
                .filter(file -> file.isAbsolute() && Files.isExecutable(file))
                .map(Path::toString)
                .findFirst();
    }

    /** A command that inherits none of this process's environment, where there may be secrets. */
    public static ProcessBuilder isolated(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", searchPath());
        return builder;
    }

    /** Runs a short command to its end. */
    public static Outcome run(List<String> command) {
        try {
            Process process = isolated(command).directory(new File("/")).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue() == 0, output.strip());
        } catch (IOException e) {
            return new Outcome(false, String.valueOf(e.getMessage()));
        }
    }

    private static String searchPath() {
        return System.getenv().getOrDefault("PATH", SYSTEM_PATH) + File.pathSeparator + SYSTEM_PATH;
    }
}

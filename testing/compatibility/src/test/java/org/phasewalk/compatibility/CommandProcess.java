package org.phasewalk.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewalk.rig.Api;

/** A running command. Its standard output and standard error go to files in {@code target/commands}. */
final class CommandProcess implements AutoCloseable {
    private final List<String> command;
    private final Path out;
    private final Path err;
    private final Process process;

    CommandProcess(List<String> command, Path directory, Map<String, String> settings) {
        this.command = command;
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PHASEWALK|IBM_QUANTUM|QUARKUS|MP)_.*"));
        builder.environment().putAll(settings);
        try {
            Path logs = Files.createDirectories(Path.of("target/commands"));
            out = Files.createTempFile(logs, "", ".out");
            err = Path.of(out + ".err");
            process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the command's end, and returns its exit status. */
    int status() {
        if (process.onExit()
                        .completeOnTimeout(null, Api.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                        .join()
                == null) {
            close();
            throw new AssertionError(command + " did not end: " + errors());
        }
        return process.exitValue();
    }

    /** The standard output of a command that must succeed. */
    String output() {
        assertThat(status())
                .as("the exit status of %s, which said: %s", command, errors())
                .isZero();
        return read(out);
    }

    String errors() {
        return read(err);
    }

    /** Waits until a command that keeps running prints a match, and returns the match's first group. */
    String awaitOutput(String regex) {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(Api.TIMEOUT)
                .until(() -> !process.isAlive() || pattern.matcher(read(out)).find());
        Matcher match = pattern.matcher(read(out));
        assertThat(match.find())
                .as("%s started; it said: %s", command, errors())
                .isTrue();
        return match.group(1);
    }

    /** Sends SIGTERM, and SIGKILL if that does not end the command. */
    @Override
    public void close() {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, Api.TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join();
        process.destroyForcibly();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

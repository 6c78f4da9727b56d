package org.phasewalk.acceptance.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewalk.rig.Api;

/** Runs {@code ./phasewalk} as a user would, on a data directory of its own. */
final class LauncherDriver {
    static final Path ROOT = Path.of(System.getProperty("phasewalk.root"));

    private static final Pattern READY = Pattern.compile("ready at (http://\\S+)");

    /** What a command printed, and its exit status. */
    record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(status).as(err).isZero();
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        }
    }

    /** A stack in the foreground. */
    record RunningStack(Process process, Api api) {}

    private final Path directory;

    LauncherDriver(Path directory) {
        this.directory = directory;
    }

    Path data() {
        return directory.resolve("data");
    }

    Path file(String content) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "request", ".yaml"), content);
    }

    Outcome run(String... arguments) throws IOException, InterruptedException {
        Path out = Files.createTempFile(directory, "out", ".txt");
        Path err = Files.createTempFile(directory, "err", ".txt");
        Process process = command(arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(Api.TIMEOUT.toSeconds(), TimeUnit.SECONDS)) {
            process.destroy();
            throw new AssertionError(
                    "phasewalk " + String.join(" ", arguments) + " did not end: " + Files.readString(err));
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    RunningStack up() throws IOException {
        Path log = Files.createTempFile(directory, "up", ".txt");
        Process process = command("up", "--port", "0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Api.TIMEOUT)
                .until(() -> !process.isAlive() || READY.matcher(read(log)).find());
        Matcher ready = READY.matcher(read(log));
        assertThat(ready.find()).as(read(log)).isTrue();
        return new RunningStack(process, new Api(URI.create(ready.group(1))));
    }

    /** The running process of one of the stack's services. */
    ProcessHandle service(String name) throws IOException {
        return ProcessHandle.of(Long.parseLong(
                        read(data().resolve("run/" + name + ".pid")).strip()))
                .orElseThrow();
    }

    private ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("phasewalk").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(ROOT.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PHASEWALK|IBM_QUANTUM)_.*"));
        builder.environment().put("PHASEWALK_SKIP_BUILD", "1");
        builder.environment().put("PHASEWALK_DATA", data().toString());
        return builder;
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}

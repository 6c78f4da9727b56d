package org.phasewalk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.phasewalk.cli.api.Patience;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Screen;
import org.phasewalk.cli.terminal.Terminal;

/** Runs commands in this process, against one environment. */
record Shell(Map<String, String> environment, Screen screen, String typed) {
    static final Screen PIPES = new Screen(false, false, false, 80, true);
    static final Screen TERMINAL = new Screen(true, true, true, 80, false);

    record Outcome(int status, String out, String err, String afterCtrlC) {
        JsonNode json() throws IOException {
            return parse(out);
        }

        /** Standard output with each run of spaces as one. */
        List<String> lines() {
            return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
        }
    }

    static Shell at(ScriptedServer server) {
        return new Shell(Map.of("PHASEWALK_SERVER", server.url()), PIPES, "");
    }

    static JsonNode parse(String json) throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(json);
    }

    Shell onTerminal(String keys) {
        return new Shell(environment, TERMINAL, keys);
    }

    Outcome run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), out, err, screen);
        Invocation invocation =
                new Invocation(terminal, environment, new Patience(Duration.ofMillis(800), Duration.ofMillis(300)));
        int status = Phasewalk.execute(
                invocation, List.of(arguments).stream().map(String::valueOf).toArray(String[]::new));
        String errors = err.toString(UTF_8);
        err.reset();
        invocation.end();
        return new Outcome(status, out.toString(UTF_8), errors, err.toString(UTF_8));
    }
}

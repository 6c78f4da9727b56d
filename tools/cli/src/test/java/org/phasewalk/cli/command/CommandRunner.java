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
import org.phasewalk.cli.api.RetryPolicy;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.TerminalCapabilities;

/** Runs commands in this process, against one environment. */
record CommandRunner(Map<String, String> environment, TerminalCapabilities capabilities, String typed) {
    static final TerminalCapabilities PIPES = new TerminalCapabilities(false, false, false, 80, true);
    static final TerminalCapabilities TERMINAL = new TerminalCapabilities(true, true, true, 80, false);

    record Outcome(int status, String out, String err, String afterCtrlC) {
        JsonNode json() throws IOException {
            return parse(out);
        }

        /** Standard output with each run of spaces as one. */
        List<String> lines() {
            return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
        }
    }

    static CommandRunner at(ScriptedServer server) {
        return new CommandRunner(Map.of("PHASEWALK_SERVER", server.url()), PIPES, "");
    }

    static JsonNode parse(String json) throws IOException {
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(json);
    }

    CommandRunner onTerminal(String keys) {
        return new CommandRunner(environment, TERMINAL, keys);
    }

    Outcome run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), out, err, capabilities);
        Invocation invocation =
                new Invocation(terminal, environment, new RetryPolicy(Duration.ofMillis(800), Duration.ofMillis(300)));
        int status = PhasewalkCommand.execute(
                invocation, List.of(arguments).stream().map(String::valueOf).toArray(String[]::new));
        String errors = err.toString(UTF_8);
        err.reset();
        invocation.end();
        return new Outcome(status, out.toString(UTF_8), errors, err.toString(UTF_8));
    }
}

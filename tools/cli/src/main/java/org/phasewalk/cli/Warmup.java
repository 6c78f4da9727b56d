package org.phasewalk.cli;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.phasewalk.cli.api.RetryPolicy;
import org.phasewalk.cli.command.PhasewalkCommand;
import org.phasewalk.cli.invocation.Invocation;
import org.phasewalk.cli.terminal.Terminal;
import org.phasewalk.cli.terminal.TerminalCapabilities;
import org.phasewalk.stack.host.Ports;

/**
 * Loads the classes that a typical command needs, by running a few against a server of its own. The launcher has the
 * JVM archive them at exit, and later commands map that archive instead of loading them again.
 */
final class Warmup {
    private static final byte[] RESPONSE = """
            {"id": "00000000-0000-0000-0000-000000000000", "state": "completed", "backend": "ideal", "progress": {},
             "campaign": "00000000-0000-0000-0000-000000000000", "createdAt": "2026-01-01T00:00:00Z",
             "submittedBy": "", "usage": {}, "items": [],
             "quantities": [{"type": "delta", "points": [{"strike": 1, "value": 0.5, "low": 0, "high": 1}]}]}
            """.getBytes(StandardCharsets.UTF_8);

    private Warmup() {}

    public static void main(String[] arguments) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(RESPONSE);
            }
        });
        server.start();
        try {
            Map<String, String> environment = Map.of(
                    "PHASEWALK_SERVER",
                    Ports.LOOPBACK + ":" + server.getAddress().getPort());
            OutputStream nowhere = OutputStream.nullOutputStream();
            Terminal terminal = new Terminal(
                    InputStream.nullInputStream(), nowhere, nowhere, TerminalCapabilities.detect(environment));
            for (String command : new String[] {"help", "status 0", "result 0 --partial", "list --json"}) {
                PhasewalkCommand.execute(
                        new Invocation(terminal, environment, RetryPolicy.DEFAULT), command.split(" "));
            }
        } finally {
            server.stop(0);
        }
    }
}

package org.phasewalk.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that gives each route's replies in order, and the last one ever after. */
final class ScriptedServer implements AutoCloseable {
    record Received(String route, String query, Headers headers, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }
    }

    /** Takes the request and closes the connection, as a server does that is killed. */
    static final HttpHandler DROPS_CONNECTION = HttpExchange::close;

    private final HttpServer server;
    private final Map<String, Deque<HttpHandler>> replies = new ConcurrentHashMap<>();
    private final List<Received> received = new CopyOnWriteArrayList<>();

    ScriptedServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    static HttpHandler reply(int status, String body) {
        return exchange -> {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        };
    }

    static HttpHandler ok(String body) {
        return reply(200, body);
    }

    static HttpHandler events(String... campaigns) {
        StringBuilder stream = new StringBuilder(":waiting\n\n");
        for (String campaign : campaigns) {
            stream.append("event:progress\ndata:")
                    .append(campaign.replace("\n", ""))
                    .append("\n\n");
        }
        return ok(stream.toString());
    }

    /** @param route such as {@code GET /v1/backends} */
    ScriptedServer on(String route, HttpHandler... inOrder) {
        replies.put(route, new ArrayDeque<>(List.of(inOrder)));
        return this;
    }

    List<Received> received(String route) {
        return received.stream().filter(each -> each.route().equals(route)).toList();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String route =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath();
        String query = exchange.getRequestURI().getQuery();
        received.add(new Received(
                route,
                query,
                exchange.getRequestHeaders(),
                exchange.getRequestBody().readAllBytes()));
        Deque<HttpHandler> script = replies.getOrDefault(route, new ArrayDeque<>(List.of(reply(404, "<html>"))));
        (script.size() > 1 ? script.removeFirst() : script.getFirst()).handle(exchange);
    }
}

package org.phasewalk.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** One request and its reply. */
final class StandInExchange {
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final int MAX_BODY_BYTES = 50_000_000;

    private final HttpExchange http;

    StandInExchange(HttpExchange http) {
        this.http = http;
    }

    /**
     * The method and the path below the context, such as {@code GET jobs/*}. The path's second segment, which is the id
     * of a job or the name of a device, is replaced by a star.
     */
    String route() {
        String[] segments = segments();
        if (segments.length > 1) {
            segments[1] = "*";
        }
        return http.getRequestMethod() + " " + String.join("/", segments);
    }

    String pathId() {
        return segments()[1];
    }

    private String[] segments() {
        return http.getRequestURI()
                .getPath()
                .substring(http.getHttpContext().getPath().length())
                .split("/", -1);
    }

    /** The header's value, or the empty string. */
    String header(String name) {
        return Objects.requireNonNullElse(http.getRequestHeaders().getFirst(name), "");
    }

    List<String> parameters(String name) {
        return values(Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), ""), name);
    }

    Optional<String> parameter(String name) {
        return parameters(name).stream().findFirst();
    }

    /** The values of a name in a query or a form. */
    static List<String> values(String encoded, String name) {
        return Arrays.stream(encoded.split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .toList();
    }

    String body(String type) throws IOException {
        byte[] bytes = http.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
        if (bytes.length > MAX_BODY_BYTES) {
            throw new StandInException(413, 5302, "The payload is too large.");
        }
        if (!header("Content-Type").startsWith(type)) {
            throw StandInException.badRequest("The Content-Type must be " + type + ".");
        }
        return new String(bytes, UTF_8);
    }

    JsonNode json() throws IOException {
        try {
            return JSON.readTree(body("application/json"));
        } catch (JsonProcessingException e) {
            throw StandInException.badRequest("The body is not JSON.");
        }
    }

    void reply(JsonNode document) throws IOException {
        reply(200, "application/json", JSON.writeValueAsBytes(document));
    }

    void replyEmpty() throws IOException {
        http.sendResponseHeaders(204, -1);
    }

    void replyPage(int status) throws IOException {
        reply(status, "text/html", "<!DOCTYPE html><html><title>Just a moment</title></html>".getBytes(UTF_8));
    }

    void reject(StandInException rejection) throws IOException {
        ObjectNode body = JSON.createObjectNode().put("trace", UUID.randomUUID().toString());
        body.putArray("errors").addObject().put("code", rejection.code()).put("message", rejection.getMessage());
        reply(rejection.status(), "application/json", JSON.writeValueAsBytes(body));
    }

    void reply(int status, String type, byte[] body) throws IOException {
        try (OutputStream out = begin(status, type, body.length)) {
            out.write(body);
        }
    }

    /** Starts a reply. A length of zero means one that is not known yet. */
    OutputStream begin(int status, String type, long length) throws IOException {
        http.getResponseHeaders().set("Content-Type", type);
        http.sendResponseHeaders(status, length);
        return http.getResponseBody();
    }

    /** An exception that makes the server close the connection when a handler throws it. */
    static IOException droppedConnection() {
        return new IOException("the connection is dropped on purpose");
    }

    /** Blocks for 15 minutes, which is past any client's timeout, and then returns {@link #droppedConnection}. */
    static IOException stall() {
        try {
            Thread.sleep(900_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return droppedConnection();
    }
}

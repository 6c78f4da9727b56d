package org.phasewalk.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A client of the REST API. A call that gets no answer throws {@link UncheckedIOException}. */
public final class Api {
    /** Generous, because a busy machine must not fail a test. */
    public static final Duration TIMEOUT = Duration.ofMinutes(3);

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI server;
    private final List<String> headers;

    public Api(URI server) {
        this(server, List.of());
    }

    private Api(URI server, List<String> headers) {
        this.server = server;
        this.headers = headers;
    }

    public URI server() {
        return server;
    }

    /** A client that also sends this header. */
    public Api with(String header, String value) {
        return new Api(
                server,
                Stream.concat(headers.stream(), Stream.of(header, value)).toList());
    }

    public Api withToken(String secret) {
        return with("Authorization", "Bearer " + secret);
    }

    public ApiResponse get(String path) {
        return send(request(path));
    }

    public ApiResponse post(String path) {
        return send(request(path).POST(HttpRequest.BodyPublishers.noBody()));
    }

    public ApiResponse post(String path, String body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    public ApiResponse post(String path, byte[] body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** The body of a GET that must succeed. */
    public JsonNode read(String path) {
        return get(path).expect(200).json();
    }

    /** The items of every page of a list. */
    public List<JsonNode> items(String path) {
        List<JsonNode> items = new ArrayList<>();
        String first = path + (path.contains("?") ? "&" : "?") + "limit=1000";
        JsonNode page = read(first);
        page.path("items").forEach(items::add);
        while (page.path("next").isTextual()) {
            page = read(first + "&after=" + page.path("next").asText());
            page.path("items").forEach(items::add);
        }
        return items;
    }

    /** Submits a request, and gives the campaign's path. */
    public String submit(String request) {
        return post("/v1/campaigns", request).expect(202).header("Location");
    }

    /** Follows a campaign's events until it ends, and gives it as it is then. */
    public JsonNode awaitEnd(String campaign) {
        get(campaign + "/events").expect(200);
        return read(campaign);
    }

    /** The result of a campaign that must complete. */
    public JsonNode awaitResult(String campaign) {
        JsonNode ended = awaitEnd(campaign);
        if (!ended.path("state").asText().equals("completed")) {
            throw new IllegalStateException("the campaign did not complete: " + ended);
        }
        return read(campaign + "/result");
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path));
        return headers.isEmpty() ? request : request.headers(headers.toArray(String[]::new));
    }

    private static ApiResponse send(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        try {
            // The request's own timeout would stop at the headers, and an event stream goes on after them.
            return new ApiResponse(HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                    .orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                    .join());
        } catch (CompletionException e) {
            throw new UncheckedIOException(new IOException("no answer to " + request, e));
        }
    }
}

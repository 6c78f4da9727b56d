package org.phasewalk.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.CampaignResponse;

/** Calls the REST API for a JSON document, a paged list, a file, or a campaign's stream of progress events. */
public final class ApiClient {
    static final String EVENTS = "text/event-stream";

    private static final String JSON = "application/json";
    private static final int PAGE_SIZE = 500;
    // Planning or analysing a million circuits takes a while.
    private static final Duration READ_TIMEOUT = Duration.ofMinutes(15);
    // An idle event stream carries a comment every 15 s, so a silence this long means that the connection is lost.
    private static final Duration EVENT_READ_TIMEOUT = Duration.ofSeconds(50);

    private final HttpTransport transport;

    public ApiClient(HttpTransport transport) {
        this.transport = transport;
    }

    public <T> ParsedResponse<T> document(ApiRequest request, Class<T> type) {
        return ParsedResponse.of(json(request), type);
    }

    public ParsedResponse<CampaignResponse> campaign(String id) {
        return document(ApiRequest.to("campaigns", id), CampaignResponse.class);
    }

    public ParsedResponse<List<BackendResponse>> backends() {
        return all(ApiRequest.to("backends"), BackendResponse.class);
    }

    public <T> ParsedResponse<List<T>> all(ApiRequest request, Class<T> type) {
        return first(Integer.MAX_VALUE, request, type);
    }

    /**
     * Fetches up to {@code maxItems} of a list and joins the pages into one, whose {@code next} says if there is more.
     */
    public <T> ParsedResponse<List<T>> first(int maxItems, ApiRequest request, Class<T> type) {
        ObjectNode joined = JsonNodeFactory.instance.objectNode();
        ArrayNode items = joined.putArray("items");
        String next = null;
        do {
            JsonNode page = json(request.with("limit", Math.min(PAGE_SIZE, maxItems - items.size()))
                    .with("after", next));
            if (!(page.path("items") instanceof ArrayNode more)) {
                throw ResponseParser.unexpectedResponse("it is no list");
            }
            items.addAll(more);
            next = page.path("next").textValue();
        } while (next != null && items.size() < maxItems);
        joined.put("next", next);
        return new ParsedResponse<>(
                joined,
                items.valueStream().map(item -> ResponseParser.bind(item, type)).toList());
    }

    public String csv(ApiRequest request) {
        return transport.exchange(request, "text/csv", READ_TIMEOUT, body -> new String(body.readAllBytes(), UTF_8));
    }

    /** Downloads into the file and returns its size. An attempt after a broken connection overwrites the file. */
    public long download(ApiRequest request, Path file) {
        return transport.exchange(request, "*/*", READ_TIMEOUT, body -> {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            try (OutputStream out = Files.newOutputStream(file)) {
                for (int length = body.read(buffer); length >= 0; length = body.read(buffer)) {
                    write(out, buffer, length, file);
                    size += length;
                }
            }
            return size;
        });
    }

    /** Reports every change of a campaign until it has ended, and connects again whenever the stream breaks. */
    public ParsedResponse<CampaignResponse> follow(String id, Consumer<CampaignResponse> changes) {
        return transport.exchange(
                ApiRequest.to("campaigns", id, "events"),
                EVENTS,
                EVENT_READ_TIMEOUT,
                body -> readEvents(body, changes));
    }

    private JsonNode json(ApiRequest request) {
        return ResponseParser.parse(transport.exchange(request, JSON, READ_TIMEOUT, InputStream::readAllBytes));
    }

    /** Reports a failed write as a file error. The transport would take an IOException for an outage, and retry. */
    private static void write(OutputStream out, byte[] buffer, int length, Path file) {
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw CommandException.ofFile("write " + file, e);
        }
    }

    private static ParsedResponse<CampaignResponse> readEvents(InputStream body, Consumer<CampaignResponse> changes)
            throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(body, UTF_8));
        StringBuilder data = new StringBuilder();
        String event = "";
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith("event:")) {
                event = line.substring("event:".length()).strip();
            } else if (line.startsWith("data:")) {
                data.append(line, "data:".length(), line.length()).append('\n');
            } else if (line.isEmpty()) {
                if (event.equals("progress")) {
                    ParsedResponse<CampaignResponse> campaign = ParsedResponse.of(
                            ResponseParser.parse(data.toString().getBytes(UTF_8)), CampaignResponse.class);
                    changes.accept(campaign.value());
                    if (campaign.value().state().isFinal()) {
                        return campaign;
                    }
                }
                data.setLength(0);
                event = "";
            }
        }
        throw new EOFException("the connection was closed");
    }
}

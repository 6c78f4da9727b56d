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
import org.phasewalk.cli.failure.Failure;
import org.phasewalk.schema.rest.BackendResponse;
import org.phasewalk.schema.rest.CampaignResponse;

/** The kinds of answer that the server gives: a document, a paged list, a file and a stream of progress. */
public final class Api {
    static final String EVENTS = "text/event-stream";

    private static final String JSON = "application/json";
    private static final int PAGE = 500;
    // Planning or analysing a million circuits takes a while.
    private static final Duration WORK = Duration.ofMinutes(15);
    // The server sends a comment every 15 s.
    private static final Duration BETWEEN_EVENTS = Duration.ofSeconds(50);

    private final Transport transport;

    public Api(Transport transport) {
        this.transport = transport;
    }

    public <T> Answer<T> document(Call call, Class<T> type) {
        return Answer.of(json(call), type);
    }

    public Answer<CampaignResponse> campaign(String id) {
        return document(Call.to("campaigns", id), CampaignResponse.class);
    }

    public Answer<List<BackendResponse>> backends() {
        return all(Call.to("backends"), BackendResponse.class);
    }

    public <T> Answer<List<T>> all(Call call, Class<T> type) {
        return first(Integer.MAX_VALUE, call, type);
    }

    /** Joins pages into one, whose {@code next} says whether there is more. */
    public <T> Answer<List<T>> first(int most, Call call, Class<T> type) {
        ObjectNode joined = JsonNodeFactory.instance.objectNode();
        ArrayNode items = joined.putArray("items");
        String next = null;
        do {
            JsonNode page =
                    json(call.with("limit", Math.min(PAGE, most - items.size())).with("after", next));
            if (!(page.path("items") instanceof ArrayNode more)) {
                throw Json.foreign("it is no list");
            }
            items.addAll(more);
            next = page.path("next").textValue();
        } while (next != null && items.size() < most);
        joined.put("next", next);
        return new Answer<>(
                joined, items.valueStream().map(item -> Json.bind(item, type)).toList());
    }

    public String csv(Call call) {
        return transport.exchange(call, "text/csv", WORK, body -> new String(body.readAllBytes(), UTF_8));
    }

    /** Fills the file from its start, also after a broken attempt, and gives its size. */
    public long download(Call call, Path file) {
        return transport.exchange(call, "*/*", WORK, body -> {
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
    public Answer<CampaignResponse> follow(String id, Consumer<CampaignResponse> changes) {
        return transport.exchange(
                Call.to("campaigns", id, "events"), EVENTS, BETWEEN_EVENTS, body -> events(body, changes));
    }

    private JsonNode json(Call call) {
        return Json.parse(transport.exchange(call, JSON, WORK, InputStream::readAllBytes));
    }

    /** A full disk is no outage of the server. */
    private static void write(OutputStream out, byte[] buffer, int length, Path file) {
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw Failure.ofFile("write " + file, e);
        }
    }

    private static Answer<CampaignResponse> events(InputStream body, Consumer<CampaignResponse> changes)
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
                    Answer<CampaignResponse> campaign =
                            Answer.of(Json.parse(data.toString().getBytes(UTF_8)), CampaignResponse.class);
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

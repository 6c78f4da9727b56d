package org.phasewalk.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /sessions}. Once a job of a batch has started, the others do not wait in the queue. */
final class StandInBatches {
    /** The longest life of a batch, counted from its first job's start. */
    private static final Duration LIFETIME = Duration.ofHours(8);

    private static final class Batch {
        private final String device;
        private boolean accepting = true;
        private @Nullable Instant expiry;

        Batch(String device) {
            this.device = device;
        }
    }

    private final StandInDeviceRegistry registry;
    private final Map<String, Batch> batches = new HashMap<>();
    private volatile boolean allowed = true;

    StandInBatches(StandInDeviceRegistry registry) {
        this.registry = registry;
    }

    void create(StandInExchange exchange) throws IOException {
        JsonNode body = exchange.json();
        if (!body.path("mode").asText().equals("batch")) {
            throw StandInException.badRequest("The stand-in has only the mode batch.");
        }
        if (!allowed) {
            throw new StandInException(400, 1352, "The plan of this instance allows no session.");
        }
        String id = UUID.randomUUID().toString();
        add(id, new Batch(registry.get(body.path("backend").asText()).name()));
        exchange.reply(describe(id));
    }

    private synchronized void add(String id, Batch batch) {
        batches.put(id, batch);
    }

    synchronized ObjectNode describe(String id) {
        Batch batch = get(id);
        return StandInExchange.JSON
                .createObjectNode()
                .put("id", id)
                .put("mode", "batch")
                .put("accepting_jobs", batch.accepting && !hasExpired(id))
                .put("state", hasExpired(id) ? "closed" : hasStarted(id) ? "active" : "open");
    }

    void change(StandInExchange exchange) throws IOException {
        if (!exchange.json().toString().equals("{\"accepting_jobs\":false}")) {
            throw StandInException.badRequest("Only accepting_jobs can be changed, and only to false.");
        }
        stopAccepting(exchange.pathId());
        exchange.replyEmpty();
    }

    private synchronized void stopAccepting(String id) {
        get(id).accepting = false;
    }

    /** Refuses a job whose batch is closed, or is on another device. */
    synchronized void admit(StandInJobRequest job) {
        String id = job.batch();
        if (id != null
                && (!get(id).accepting || hasExpired(id) || !get(id).device.equals(job.backend()))) {
            throw new StandInException(400, 1217, "The session does not accept this job.");
        }
    }

    synchronized void start(@Nullable String id) {
        if (id != null && !hasStarted(id)) {
            get(id).expiry = Instant.now().plus(LIFETIME);
        }
    }

    synchronized boolean hasStarted(@Nullable String id) {
        return id != null && get(id).expiry != null;
    }

    synchronized boolean hasExpired(@Nullable String id) {
        Instant expiry = id == null ? null : get(id).expiry;
        return expiry != null && expiry.isBefore(Instant.now());
    }

    synchronized void expireAll() {
        batches.values().forEach(batch -> batch.expiry = Instant.EPOCH);
    }

    synchronized long countOpen() {
        return batches.entrySet().stream()
                .filter(batch -> batch.getValue().accepting && !hasExpired(batch.getKey()))
                .count();
    }

    void allow(boolean on) {
        allowed = on;
    }

    private Batch get(String id) {
        Batch batch = batches.get(id);
        if (batch == null) {
            throw StandInException.notFound("The session " + id);
        }
        return batch;
    }
}

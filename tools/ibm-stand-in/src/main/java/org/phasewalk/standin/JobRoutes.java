package org.phasewalk.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The routes under {@code /jobs}. */
final class JobRoutes {
    private static final int PAGE = 200;

    private final Options options;
    private final StandInDeviceRegistry registry;
    private final StandInJobQueue queue;
    private final StandInBatches batches;
    private final StandInAccount account;
    private final FaultInjector faults;
    private final Set<Integer> blockedPayloads = ConcurrentHashMap.newKeySet();

    JobRoutes(
            Options options,
            StandInDeviceRegistry registry,
            StandInJobQueue queue,
            StandInBatches batches,
            StandInAccount account,
            FaultInjector faults) {
        this.options = options;
        this.registry = registry;
        this.queue = queue;
        this.batches = batches;
        this.account = account;
        this.faults = faults;
    }

    void create(StandInExchange exchange) throws IOException {
        JsonNode body = exchange.json();
        faults.reach(StandInCallStep.JOB_RECEIVED);
        if (isBlocked(body.path("params"))) {
            exchange.replyPage(403);
            return;
        }
        refuseIfAsked();
        StandInJobRequest request = StandInJobRequestParser.read(body);
        StandInDevice device = registry.get(request.backend());
        batches.admit(request);
        account.admitJob(device.isMock());
        boolean late = faults.trigger(Fault.LISTED_LATE);
        StandInJob job = queue.add(request, late ? Instant.now().plus(options.listingLag) : Instant.EPOCH);
        faults.reach(StandInCallStep.JOB_ACCEPTED);
        if (late || faults.trigger(Fault.LOST_REPLY)) {
            throw StandInExchange.droppedConnection();
        } else if (faults.trigger(Fault.ACCEPTED_TWICE)) {
            queue.add(request, Instant.EPOCH);
            throw StandInExchange.droppedConnection();
        } else if (faults.trigger(Fault.STALLED_REPLY)) {
            throw StandInExchange.stall();
        } else if (faults.trigger(Fault.ERROR_AFTER_ACCEPTANCE)) {
            throw new StandInException(500, 1000, "An internal error occurred.");
        } else if (faults.trigger(Fault.UNAUTHORIZED_AFTER_ACCEPTANCE)) {
            throw new StandInException(401, 1201, "The token has expired.");
        } else if (faults.trigger(Fault.TOO_MANY_AFTER_ACCEPTANCE)) {
            throw new StandInException(429, 1012, "Too many requests.");
        } else if (faults.trigger(Fault.PAGE_AFTER_ACCEPTANCE)) {
            exchange.replyPage(403);
        } else {
            exchange.reply(
                    StandInExchange.JSON.createObjectNode().put("id", job.id()).put("backend", device.name()));
        }
    }

    private boolean isBlocked(JsonNode payload) {
        if (faults.trigger(Fault.BLOCKED_PAYLOAD)) {
            blockedPayloads.add(payload.hashCode());
        }
        return !blockedPayloads.isEmpty() && blockedPayloads.contains(payload.hashCode());
    }

    private void refuseIfAsked() {
        if (faults.trigger(Fault.EXPIRED_TOKEN)) {
            account.expireTokens();
            throw new StandInException(401, 1201, "The token has expired.");
        }
        if (faults.trigger(Fault.TOO_MANY_REQUESTS)) {
            throw new StandInException(429, 1012, "Too many requests.");
        }
        if (faults.trigger(Fault.FORBIDDEN)) {
            throw new StandInException(403, 1200, "You are not allowed to create jobs on this instance.");
        }
        if (faults.trigger(Fault.ERROR_BEFORE_ACCEPTANCE)) {
            throw new StandInException(503, 1000, "The service is unavailable.");
        }
    }

    /** Filters by {@code tags} alone. As in the service, an unknown parameter or a limit out of range is ignored. */
    void list(StandInExchange exchange) throws IOException {
        faults.reach(StandInCallStep.LIST_ASKED);
        List<String> tags = exchange.parameters("tags");
        List<StandInJob> jobs = new ArrayList<>(queue.all());
        jobs.removeIf(job -> !job.isListed() || !job.request().tags().containsAll(tags));
        if (!exchange.parameters("sort").contains("ASC")) {
            Collections.reverse(jobs);
        }
        int limit = exchange.parameter("limit")
                .map(Integer::valueOf)
                .filter(asked -> asked >= 1 && asked <= PAGE)
                .orElse(PAGE);
        int offset =
                Math.max(0, exchange.parameter("offset").map(Integer::valueOf).orElse(0));
        ObjectNode page =
                StandInExchange.JSON.createObjectNode().put("limit", limit).put("offset", offset);
        jobs.stream().skip(offset).limit(limit).map(StandInJob::details).forEach(page.putArray("jobs")::add);
        exchange.reply(page);
    }

    void details(StandInExchange exchange) throws IOException {
        faults.reach(StandInCallStep.JOB_ASKED);
        exchange.reply(queue.get(exchange.pathId()).details());
    }

    void metrics(StandInExchange exchange) throws IOException {
        StandInJob job = queue.get(exchange.pathId());
        exchange.reply(job.metrics(!job.isPending() && faults.trigger(Fault.LATE_USAGE)));
    }

    void cancel(StandInExchange exchange) throws IOException {
        faults.reach(StandInCallStep.CANCEL_ASKED);
        queue.cancel(exchange.pathId());
        exchange.replyEmpty();
    }

    void result(StandInExchange exchange) throws IOException {
        StandInJob job = queue.get(exchange.pathId());
        if (!job.is("Completed") || faults.trigger(Fault.EMPTY_RESULT)) {
            exchange.replyEmpty();
            return;
        }
        faults.reach(StandInCallStep.RESULT_ASKED);
        StandInJobRequest.Form asked = job.request().form();
        StandInJobRequest.Form form = asked == StandInJobRequest.Form.HEXADECIMAL && faults.trigger(Fault.PACKED_RESULT)
                ? StandInJobRequest.Form.QISKIT_OBJECTS
                : asked;
        if (faults.trigger(Fault.CUT_RESULT)) {
            sendHalf(exchange, resultBytes(job, form));
            throw StandInExchange.droppedConnection();
        } else if (faults.trigger(Fault.STALLED_RESULT)) {
            sendHalf(exchange, resultBytes(job, form));
            throw StandInExchange.stall();
        } else if (faults.trigger(Fault.QUOTED_RESULT)) {
            exchange.reply(TextNode.valueOf(new String(resultBytes(job, form), UTF_8)));
        } else {
            StandInResultWriter.write(job.outcomes(), form, exchange.begin(200, "application/json", 0));
        }
    }

    private static byte[] resultBytes(StandInJob job, StandInJobRequest.Form form) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        StandInResultWriter.write(job.outcomes(), form, buffer);
        return buffer.toByteArray();
    }

    private static void sendHalf(StandInExchange exchange, byte[] body) throws IOException {
        OutputStream out = exchange.begin(200, "application/json", body.length);
        out.write(body, 0, body.length / 2);
        out.flush();
    }
}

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

/** The routes under {@code /jobs}. */
final class JobRoutes {
    private static final int PAGE = 200;

    private final Options options;
    private final Fleet fleet;
    private final JobQueue queue;
    private final Account account;
    private final Faults faults;

    JobRoutes(Options options, Fleet fleet, JobQueue queue, Account account, Faults faults) {
        this.options = options;
        this.fleet = fleet;
        this.queue = queue;
        this.account = account;
        this.faults = faults;
    }

    void create(Exchange exchange) throws IOException {
        JsonNode body = exchange.json();
        faults.reach(Step.JOB_RECEIVED);
        refuseIfAsked();
        Order order = OrderReader.read(body);
        StandInDevice device = fleet.get(order.backend());
        account.admitJob();
        boolean late = faults.strikes(Fault.LISTED_LATE);
        QueuedJob job = queue.add(order, late ? Instant.now().plus(options.listingLag) : Instant.EPOCH);
        faults.reach(Step.JOB_ACCEPTED);
        if (late || faults.strikes(Fault.LOST_REPLY)) {
            throw Exchange.hangUp();
        } else if (faults.strikes(Fault.ACCEPTED_TWICE)) {
            queue.add(order, Instant.EPOCH);
            throw Exchange.hangUp();
        } else if (faults.strikes(Fault.STALLED_REPLY)) {
            throw Exchange.stall();
        } else if (faults.strikes(Fault.ERROR_AFTER_ACCEPTANCE)) {
            throw new Rejection(500, 1000, "An internal error occurred.");
        } else if (faults.strikes(Fault.PAGE_AFTER_ACCEPTANCE)) {
            exchange.replyPage(403);
        } else {
            exchange.reply(Exchange.JSON.createObjectNode().put("id", job.id()).put("backend", device.name()));
        }
    }

    private void refuseIfAsked() {
        if (faults.strikes(Fault.EXPIRED_TOKEN)) {
            account.expireTokens();
            throw new Rejection(401, 1201, "The token has expired.");
        }
        if (faults.strikes(Fault.TOO_MANY_REQUESTS)) {
            throw new Rejection(429, 1012, "Too many requests.");
        }
        if (faults.strikes(Fault.FORBIDDEN)) {
            throw new Rejection(403, 1200, "You are not allowed to create jobs on this instance.");
        }
        if (faults.strikes(Fault.ERROR_BEFORE_ACCEPTANCE)) {
            throw new Rejection(503, 1000, "The service is unavailable.");
        }
    }

    /** Filters by {@code tags} alone. As in the service, an unknown parameter or a limit out of range is ignored. */
    void list(Exchange exchange) throws IOException {
        faults.reach(Step.LIST_ASKED);
        List<String> tags = exchange.parameters("tags");
        List<QueuedJob> jobs = new ArrayList<>(queue.all());
        jobs.removeIf(job -> !job.isListed() || !job.order().tags().containsAll(tags));
        if (!exchange.parameters("sort").contains("ASC")) {
            Collections.reverse(jobs);
        }
        int limit = exchange.parameter("limit")
                .map(Integer::valueOf)
                .filter(asked -> asked >= 1 && asked <= PAGE)
                .orElse(PAGE);
        int offset =
                Math.max(0, exchange.parameter("offset").map(Integer::valueOf).orElse(0));
        ObjectNode page = Exchange.JSON.createObjectNode().put("limit", limit).put("offset", offset);
        jobs.stream().skip(offset).limit(limit).map(QueuedJob::details).forEach(page.putArray("jobs")::add);
        exchange.reply(page);
    }

    void details(Exchange exchange) throws IOException {
        faults.reach(Step.JOB_ASKED);
        exchange.reply(queue.get(exchange.subject()).details());
    }

    void metrics(Exchange exchange) throws IOException {
        QueuedJob job = queue.get(exchange.subject());
        exchange.reply(job.metrics(!job.isPending() && faults.strikes(Fault.LATE_USAGE)));
    }

    void cancel(Exchange exchange) throws IOException {
        queue.cancel(exchange.subject());
        exchange.replyEmpty();
    }

    void result(Exchange exchange) throws IOException {
        QueuedJob job = queue.get(exchange.subject());
        if (!job.is("Completed") || faults.strikes(Fault.EMPTY_RESULT)) {
            exchange.replyEmpty();
            return;
        }
        faults.reach(Step.RESULT_ASKED);
        Order.Form asked = job.order().form();
        Order.Form form = asked == Order.Form.HEXADECIMAL && faults.strikes(Fault.PACKED_RESULT)
                ? Order.Form.QISKIT_OBJECTS
                : asked;
        if (faults.strikes(Fault.CUT_RESULT)) {
            sendHalf(exchange, whole(job, form));
            throw Exchange.hangUp();
        } else if (faults.strikes(Fault.STALLED_RESULT)) {
            sendHalf(exchange, whole(job, form));
            throw Exchange.stall();
        } else if (faults.strikes(Fault.QUOTED_RESULT)) {
            exchange.reply(TextNode.valueOf(new String(whole(job, form), UTF_8)));
        } else {
            ResultWriter.write(job.counts(), form, exchange.begin(200, "application/json", 0));
        }
    }

    private static byte[] whole(QueuedJob job, Order.Form form) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        ResultWriter.write(job.counts(), form, buffer);
        return buffer.toByteArray();
    }

    private static void sendHalf(Exchange exchange, byte[] body) throws IOException {
        OutputStream out = exchange.begin(200, "application/json", body.length);
        out.write(body, 0, body.length / 2);
        out.flush();
    }
}

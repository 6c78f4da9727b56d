package org.phasewalk.standin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.OffsetDateTime;
import org.phasewalk.circuit.device.Snapshot;

/** The routes under {@code /api/v1}. */
final class QuantumApiRoutes {
    private final JobRoutes jobs;
    private final StandInDeviceRegistry registry;
    private final StandInJobQueue queue;
    private final StandInBatches batches;
    private final StandInAccount account;
    private final FaultInjector faults;

    QuantumApiRoutes(
            Options options,
            StandInDeviceRegistry registry,
            StandInJobQueue queue,
            StandInBatches batches,
            StandInAccount account,
            FaultInjector faults) {
        this.jobs = new JobRoutes(options, registry, queue, batches, account, faults);
        this.batches = batches;
        this.registry = registry;
        this.queue = queue;
        this.account = account;
        this.faults = faults;
    }

    void handle(StandInExchange exchange) throws IOException {
        account.authorise(exchange);
        String route = exchange.route();
        if (route.startsWith("GET") && faults.trigger(Fault.SERVER_ERROR)) {
            throw new StandInException(502, 1000, "The gateway got no answer.");
        }
        if (route.startsWith("GET") && faults.trigger(Fault.HTML_PAGE)) {
            exchange.replyPage(200);
            return;
        }
        switch (route) {
            case "POST jobs" -> jobs.create(exchange);
            case "GET jobs" -> jobs.list(exchange);
            case "GET jobs/*" -> jobs.details(exchange);
            case "GET jobs/*/metrics" -> jobs.metrics(exchange);
            case "GET jobs/*/results" -> jobs.result(exchange);
            case "POST jobs/*/cancel" -> jobs.cancel(exchange);
            case "POST sessions" -> batches.create(exchange);
            case "GET sessions/*" -> exchange.reply(batches.describe(exchange.pathId()));
            case "PATCH sessions/*" -> batches.change(exchange);
            case "GET backends" -> exchange.reply(backends());
            case "GET backends/*/status" -> exchange.reply(status(registry.get(exchange.pathId())));
            case "GET backends/*/configuration" ->
                exchange.reply(snapshot(exchange).configuration());
            case "GET backends/*/properties" ->
                exchange.reply(snapshot(exchange).properties());
            default -> {
                if (!route.equals("GET instances/*") || !exchange.pathId().equals("usage")) {
                    throw StandInException.notFound("The route");
                }
                faults.reach(StandInCallStep.USAGE_ASKED);
                exchange.reply(account.usage());
            }
        }
    }

    private ObjectNode backends() {
        ObjectNode reply = StandInExchange.JSON.createObjectNode();
        ArrayNode devices = reply.putArray("devices");
        for (StandInDevice device : registry.all()) {
            devices.addObject()
                    .put("name", device.name())
                    .put(
                            "qubits",
                            device.snapshot().configuration().path("n_qubits").asInt())
                    .put("queue_length", queue.length(device))
                    .putObject("status")
                    .put("name", device.isInMaintenance() ? "paused" : "online");
        }
        return reply;
    }

    private ObjectNode status(StandInDevice device) {
        faults.reach(StandInCallStep.DEVICE_ASKED);
        return StandInExchange.JSON
                .createObjectNode()
                .put("state", true)
                .put("status", device.isInMaintenance() ? "maintenance" : "active")
                .put("message", device.isInMaintenance() ? "maintenance" : "available")
                .put("length_queue", queue.length(device));
    }

    private Snapshot snapshot(StandInExchange exchange) {
        StandInDevice device = registry.get(exchange.pathId());
        exchange.parameter("updated_before").ifPresent(time -> faults.reach(StandInCallStep.PAST_CALIBRATION_ASKED));
        return exchange.parameter("updated_before")
                .map(time -> device.before(OffsetDateTime.parse(time).toInstant()))
                .orElseGet(device::snapshot);
    }
}

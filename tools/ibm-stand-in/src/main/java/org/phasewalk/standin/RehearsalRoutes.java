package org.phasewalk.standin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The routes under {@code /stand-in}, by which a user injects faults and changes devices during a rehearsal. */
final class RehearsalRoutes {
    private final StandIn standIn;

    RehearsalRoutes(StandIn standIn) {
        this.standIn = standIn;
    }

    void handle(StandInExchange exchange) throws IOException {
        if (!exchange.header("Origin").isEmpty()) {
            throw new StandInException(403, 1200, "Web pages may not steer the stand-in.");
        }
        if (exchange.route().equals("GET jobs")) {
            exchange.reply(jobs());
            return;
        }
        switch (exchange.route()) {
            case "POST faults/*" ->
                standIn.inject(
                        fault(exchange.pathId()),
                        exchange.parameter("times").map(Integer::valueOf).orElse(1));
            case "POST devices/*/recalibrate" -> device(exchange).recalibrate();
            case "POST devices/*/kill-link" ->
                device(exchange)
                        .killLink(
                                Integer.parseInt(required(exchange, "from")),
                                Integer.parseInt(required(exchange, "to")));
            case "POST devices/*/maintenance" -> device(exchange).maintenance(flag(exchange, "on"));
            case "POST devices/*/hold-queue" -> device(exchange).holdQueue(flag(exchange, "on"));
            case "POST devices/*/queue" ->
                device(exchange).jobsOfOthers(Integer.parseInt(required(exchange, "length")));
            case "POST devices/*/slow" ->
                device(exchange).unlistedSecondsPerShot(1e-6 * Double.parseDouble(required(exchange, "microseconds")));
            case "POST devices/*/retire" -> standIn.retire(exchange.pathId());
            case "POST batches" -> standIn.allowBatches(flag(exchange, "allowed"));
            case "POST key" -> standIn.keyValid(flag(exchange, "valid"));
            case "POST plan" -> standIn.secondsLeft(Double.parseDouble(required(exchange, "seconds")));
            default -> throw StandInException.notFound("The route");
        }
        exchange.replyEmpty();
    }

    private ObjectNode jobs() {
        ObjectNode reply = StandInExchange.JSON
                .createObjectNode()
                .put("shotsRun", standIn.shotsRun())
                .put("secondsBilled", standIn.secondsBilled());
        ArrayNode jobs = reply.putArray("jobs");
        for (JobRecord job : standIn.jobs()) {
            ObjectNode summary = StandInExchange.JSON.valueToTree(job);
            jobs.add(summary.put("circuits", job.circuits().size()));
        }
        return reply;
    }

    private StandInDevice device(StandInExchange exchange) {
        return standIn.device(exchange.pathId());
    }

    private static Fault fault(String label) {
        List<String> labels = Arrays.stream(Fault.values()).map(Fault::label).toList();
        return Fault.labelled(label).orElseThrow(() -> StandInException.badRequest("The faults are " + labels + "."));
    }

    private static boolean flag(StandInExchange exchange, String name) {
        return switch (required(exchange, name)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw StandInException.badRequest("The parameter " + name + " must be true or false.");
        };
    }

    private static String required(StandInExchange exchange, String name) {
        return exchange.parameter(name)
                .orElseThrow(() -> StandInException.badRequest("The parameter " + name + " is missing."));
    }
}

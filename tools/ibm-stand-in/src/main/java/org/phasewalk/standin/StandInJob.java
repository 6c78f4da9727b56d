package org.phasewalk.standin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An accepted job, from the queue to its end. */
final class StandInJob {
    private final String id = UUID.randomUUID().toString().replace("-", "").substring(0, 20);
    private final Instant created = Instant.now();
    private final StandInJobRequest request;
    private volatile Instant listedFrom;
    private String status = "Queued";
    private @Nullable Instant running;
    private @Nullable Instant finished;
    private @Nullable StandInException reason;
    private List<PubOutcome> outcomes = List.of();
    private double seconds;

    StandInJob(StandInJobRequest request, Instant listedFrom) {
        this.request = request;
        this.listedFrom = listedFrom;
    }

    String id() {
        return id;
    }

    StandInJobRequest request() {
        return request;
    }

    Instant created() {
        return created;
    }

    boolean isListed() {
        return !Instant.now().isBefore(listedFrom);
    }

    void list() {
        listedFrom = created;
    }

    synchronized boolean is(String wanted) {
        return status.equals(wanted);
    }

    synchronized boolean isPending() {
        return finished == null;
    }

    /** Marks the job as running. Returns false if it was cancelled first. */
    synchronized boolean start(Instant time) {
        if (!isPending()) {
            return false;
        }
        status = "Running";
        running = time;
        return true;
    }

    /** Gives the job its final status. Returns false, and changes nothing, if it has ended already. */
    synchronized boolean end(
            String finalStatus, @Nullable StandInException why, List<PubOutcome> measured, double charged) {
        if (!isPending()) {
            return false;
        }
        status = finalStatus;
        finished = Instant.now();
        reason = why;
        outcomes = measured;
        seconds = charged;
        return true;
    }

    synchronized List<PubOutcome> outcomes() {
        return outcomes;
    }

    synchronized JobRecord toRecord() {
        return new JobRecord(
                id,
                request.backend(),
                request.program(),
                request.tags(),
                request.cost(),
                status,
                request.pubs().stream().map(StandInJobRequest.Pub::qasm).toList(),
                request.pubs().stream().mapToInt(pub -> pub.rows().size()).sum(),
                outcomes.stream().mapToLong(PubOutcome::totalShots).sum(),
                seconds,
                request.batch());
    }

    synchronized ObjectNode details() {
        ObjectNode details = StandInExchange.JSON
                .createObjectNode()
                .put("id", id)
                .put("backend", request.backend())
                .put("created", created.toString())
                .put("cost", request.cost())
                .put("status", reason != null && reason.code() == 1305 ? "Cancelled - Ran too long" : status);
        details.putObject("program").put("id", request.program());
        request.tags().forEach(details.putArray("tags")::add);
        ObjectNode state = details.putObject("state").put("status", status);
        if (reason != null) {
            state.put("reason", reason.getMessage()).put("reason_code", reason.code());
        }
        return details;
    }

    synchronized ObjectNode metrics(boolean usagePending) {
        ObjectNode metrics = StandInExchange.JSON.createObjectNode();
        ObjectNode timestamps = metrics.putObject("timestamps").put("created", created.toString());
        if (running != null) {
            timestamps.put("running", running.toString());
        }
        if (finished != null) {
            timestamps.put("finished", finished.toString());
        }
        boolean settled = finished != null && !usagePending;
        metrics.putObject("usage")
                .put("qpu_charge_time_seconds", settled ? seconds : 0)
                .put("status", settled ? "complete" : "pending");
        return metrics;
    }
}

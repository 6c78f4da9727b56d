package org.phasewalk.cli.document;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request's state and progress. The reason says why it failed, or what it waits for. */
public record Campaign(
        String id,
        @Nullable String name,
        String state,
        @Nullable String reason,
        String backend,
        long seed,
        Progress progress,
        double qpuSeconds,
        int analyses,
        List<String> warnings,
        @Nullable String replayOf,
        String submittedBy,
        Instant createdAt,
        @Nullable Instant finishedAt) {

    public record Progress(
            long circuits, long circuitsDone, long executions, long executionsDone, long shots, long shotsDone) {
        /** The share of the shots that is stored, from 0 to 1. */
        public double share() {
            return shots == 0 ? 0 : Math.min(1, (double) shotsDone / shots);
        }
    }

    /** The prefix by which people name an id. */
    public static String shorten(String id) {
        return id.substring(0, Math.min(8, id.length()));
    }

    public String shortId() {
        return shorten(id);
    }

    public boolean isCompleted() {
        return state.equals("completed");
    }

    public boolean isPaused() {
        return state.equals("paused");
    }

    /** Whether it failed or was cancelled. */
    public boolean isAborted() {
        return state.equals("failed") || state.equals("cancelled");
    }

    public boolean hasEnded() {
        return isCompleted() || isAborted();
    }

    public boolean isActive() {
        return !hasEnded() && !isPaused();
    }

    public boolean isOnHardware() {
        return Backend.isHardware(backend);
    }
}

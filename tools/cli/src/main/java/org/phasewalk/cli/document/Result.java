package org.phasewalk.cli.document;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analysis. It has no number if it is a look at the counts so far, which is not stored. */
public record Result(
        String campaign,
        @Nullable Integer analysis,
        Instant createdAt,
        boolean partial,
        List<String> mitigation,
        List<String> warnings,
        Usage usage,
        @Nullable Replay replay,
        List<Quantity> quantities) {

    public record Usage(long circuits, long executions, long shots, long oracleCalls) {}

    /** How the noise model compares with the campaign that was replayed. */
    public record Replay(
            String of,
            @Nullable Double observedError,
            @Nullable Double modelError,
            @Nullable Double residualError,
            @Nullable Double shotNoise,
            @Nullable Double explained) {}

    public record Quantity(String type, List<Point> points) {}
}

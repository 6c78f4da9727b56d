package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every field of a result but {@code quantities}. The points of those are the library's {@code QuantityResult}, which
 * this module cannot name, because the workers must not see the process.
 *
 * @param analysis its number within the campaign, from 1; null for a look at the counts so far, which is not stored
 * @param partial whether some planned executions were missing
 * @param replay present only in a replay
 */
public record AnalysisSummary(
        UUID campaign,
        @Nullable Integer analysis,
        Instant createdAt,
        boolean partial,
        List<String> mitigation,
        List<String> warnings,
        Usage usage,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Replay replay) {
    /**
     * What the executions behind an analysis took.
     *
     * @param oracleCalls uses of the process circuit or its inverse, over all shots
     */
    public record Usage(int circuits, long executions, long shots, long oracleCalls) {}

    /** How the noise model compares with the campaign that was replayed. docs/mitigation.md defines the figures. */
    public record Replay(
            UUID of,
            @Nullable Double observedError,
            @Nullable Double modelError,
            @Nullable Double residualError,
            @Nullable Double shotNoise,
            @Nullable Double explained) {}

    public AnalysisSummary withNumber(int number) {
        return new AnalysisSummary(campaign, number, createdAt, partial, mitigation, warnings, usage, replay);
    }
}

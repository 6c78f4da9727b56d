package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every field of a result but {@code quantities}. The points of those are the library's {@code QuantityResult}, which
 * this module cannot name, because the workers must not see the process.
 *
 * @param analysis its number within the campaign, from 1; null for a look at the counts so far, which is not stored
 * @param partial whether some planned executions were missing
 * @param limitedBy "device" if its errors limit any quantity, "shots" if check circuits show that they limit none, and otherwise null
 * @param replay present only in a replay
 * @param devices present only where the campaign has several
 */
public record AnalysisSummary(
        UUID campaign,
        @Nullable Integer analysis,
        Instant createdAt,
        boolean partial,
        List<String> mitigation,
        List<String> warnings,
        Usage usage,
        @Nullable String limitedBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Replay replay,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<DeviceAnswer> devices) {
    public AnalysisSummary {
        devices = Objects.requireNonNullElse(devices, List.of());
    }

    /**
     * What one device's counts say by themselves.
     *
     * @param quantities in the form of the result's own; null if they have too many points to repeat
     */
    public record DeviceAnswer(
            String backend,
            long shots,
            List<String> warnings,
            @Nullable JsonNode quantities) {}

    /**
     * What the executions behind an analysis took.
     *
     * @param oracleCalls uses of the process circuit or its inverse, over all shots and tiles
     */
    public record Usage(int circuits, long executions, long shots, long oracleCalls) {}

    /**
     * How the noise model compares with the campaign that was replayed. docs/mitigation.md defines the figures.
     *
     * @param models the model that the replay ran under, and then the other; absent from analyses of the basic model alone
     */
    public record Replay(
            UUID of,
            @Nullable Double observedError,
            @Nullable Double modelError,
            @Nullable Double residualError,
            @Nullable Double shotNoise,
            @Nullable Double explained,
            List<ReplayModel> models) {
        public Replay {
            models = Objects.requireNonNullElse(models, List.of());
        }
    }

    /**
     * The same comparison for one model.
     *
     * @param noise {@code basic} or {@code realistic}
     * @param everyFrequency false if there was time to simulate only some frequencies, or none
     */
    public record ReplayModel(
            String noise,
            @Nullable Double observedError,
            @Nullable Double modelError,
            @Nullable Double residualError,
            @Nullable Double explained,
            boolean everyFrequency) {}

    public AnalysisSummary withNumber(int number) {
        return new AnalysisSummary(
                campaign, number, createdAt, partial, mitigation, warnings, usage, limitedBy, replay, devices);
    }
}

package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.estimation.QuantityResult;
import org.phasewalk.stochastic.estimation.ReplayComparison;

/**
 * An analysis as the API shows it.
 *
 * @param analysis its number within the campaign, from 1; null for a look at counts so far, which is not stored
 * @param partial whether some planned executions were missing
 * @param replay only in a replay
 */
public record Result(
        UUID campaign,
        @Nullable Integer analysis,
        Instant createdAt,
        boolean partial,
        List<String> mitigation,
        List<String> warnings,
        Usage usage,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Replay replay,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<QuantityResult> quantities) {

    /** How the noise model compares with the campaign that was replayed. */
    public record Replay(UUID of, @JsonUnwrapped ReplayComparison comparison) {}

    /** Everything but the quantities, under a number. */
    Result heading(int number) {
        return new Result(campaign, number, createdAt, partial, mitigation, warnings, usage, replay, List.of());
    }
}

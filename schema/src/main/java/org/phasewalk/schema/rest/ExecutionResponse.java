package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One run of one circuit, with its raw counts.
 *
 * @param counts with several tiles, those of the first
 * @param calibration the id of the snapshot it ran under; null on the ideal simulator
 * @param providerJob null on a simulator
 * @param tiles absent where there is one tile
 */
@Schema(name = "Execution")
public record ExecutionResponse(
        int circuit,
        int index,
        int shots,
        Map<String, Long> counts,
        int compilation,
        @Nullable String calibration,
        @Nullable String providerJob,
        Instant startedAt,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TileCounts> tiles) {
    public ExecutionResponse {
        tiles = Objects.requireNonNullElse(tiles, List.of());
    }

    /** What one tile read in the execution's shots. */
    public record TileCounts(int tile, List<Integer> qubits, Map<String, Long> counts) {}
}

package org.phasewalk.schema.rest;

import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One run of one circuit, with its raw counts.
 *
 * @param calibration the id of the snapshot it ran under; null on the ideal simulator
 * @param providerJob null on a simulator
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
        Instant startedAt) {}

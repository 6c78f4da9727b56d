package org.phasewalk.orchestrator.execution;

import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An execution as the API shows it.
 *
 * @param calibration the id of the snapshot it ran under; null on the ideal simulator
 * @param providerJob null on a simulator
 */
@Schema(name = "Execution")
public record ExecutionView(
        int circuit,
        int index,
        int shots,
        Map<String, Long> counts,
        int compilation,
        @Nullable String calibration,
        @Nullable String providerJob,
        Instant startedAt) {}

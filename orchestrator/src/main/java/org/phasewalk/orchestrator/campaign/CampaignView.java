package org.phasewalk.orchestrator.campaign;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as the API shows it.
 *
 * @param reason why it failed, or what it waits for
 * @param analyses how many are stored
 */
@Schema(name = "Campaign")
public record CampaignView(
        UUID id,
        @Nullable String name,
        CampaignState state,
        @Nullable String reason,
        String backend,
        long seed,
        Progress progress,
        double qpuSeconds,
        int analyses,
        List<String> warnings,
        @Nullable UUID replayOf,
        String submittedBy,
        Instant createdAt,
        @Nullable Instant finishedAt) {}

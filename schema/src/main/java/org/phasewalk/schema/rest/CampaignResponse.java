package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's state and progress.
 *
 * @param reason why it failed, or what it waits for
 * @param paid whether its backend costs money; null only from a server that is older than this field
 * @param analyses how many are stored
 * @param backends absent unless it has several, of which {@code backend} is then the first
 */
@Schema(name = "Campaign")
public record CampaignResponse(
        UUID id,
        @Nullable String name,
        CampaignState state,
        @Nullable String reason,
        String backend,
        @Nullable Boolean paid,
        long seed,
        CampaignProgress progress,
        double qpuSeconds,
        int analyses,
        List<String> warnings,
        @Nullable UUID replayOf,
        String submittedBy,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> backends) {
    public CampaignResponse {
        backends = Objects.requireNonNullElse(backends, List.of());
    }
}

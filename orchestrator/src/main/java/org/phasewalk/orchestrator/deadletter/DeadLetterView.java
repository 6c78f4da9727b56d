package org.phasewalk.orchestrator.deadletter;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A dead letter as the API shows it.
 *
 * @param topic where it was first published, if its headers say
 */
@Schema(name = "DeadLetter")
public record DeadLetterView(
        long id,
        @Nullable String topic,
        @Nullable String key,
        String reason,
        int bytes,
        Instant receivedAt,
        @Nullable Instant resentAt) {}

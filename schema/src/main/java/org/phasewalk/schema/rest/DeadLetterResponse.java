package org.phasewalk.schema.rest;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka record that could not be read or could not be published.
 *
 * @param topic the topic that it was meant for, if its headers say
 */
@Schema(name = "DeadLetter")
public record DeadLetterResponse(
        long id,
        @Nullable String topic,
        @Nullable String key,
        String reason,
        int bytes,
        Instant receivedAt,
        @Nullable Instant resentAt) {}

package org.phasewalk.cli.document;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A Kafka record that could not be read. */
public record DeadLetter(
        long id,
        @Nullable String topic,
        String reason,
        int bytes,
        Instant receivedAt,
        @Nullable Instant resentAt) {}

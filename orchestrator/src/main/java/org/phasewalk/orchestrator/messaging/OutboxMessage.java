package org.phasewalk.orchestrator.messaging;

import org.jspecify.annotations.Nullable;

/** A row of the outbox. */
@SuppressWarnings("ArrayRecordComponent") // The payload is never changed, and messages are never compared.
public record OutboxMessage(long id, String topic, @Nullable String key, byte[] payload) {}

package org.phasewalk.orchestrator.messaging;

/** The event that Kafka will never take a message. Its observers run in the transaction that removes it from the outbox. */
public record MessageRefused(OutboxMessage message, String reason) {}

/** The orchestrator's side of Kafka: the transactional outbox, the topics, and how far each consumer group has read. */
@NullMarked
package org.phasewalk.orchestrator.messaging;

import org.jspecify.annotations.NullMarked;

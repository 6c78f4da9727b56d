/** Kafka in and out: the transactional outbox, patient intake, and the topics. */
@NullMarked
package org.phasewalk.orchestrator.messaging;

import org.jspecify.annotations.NullMarked;

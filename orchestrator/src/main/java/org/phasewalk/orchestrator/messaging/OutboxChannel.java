package org.phasewalk.orchestrator.messaging;

import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.outage.OutageRetryPolicy;

/** Connects the shared publisher to the orchestrator's outgoing channel. Every record names its own topic. */
class OutboxChannel {
    @Produces
    @Singleton
    RecordPublisher publisher(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            OutageRetryPolicy retries) {
        return new RecordPublisher(emitter, retries);
    }
}

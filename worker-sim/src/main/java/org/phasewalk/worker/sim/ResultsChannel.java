package org.phasewalk.worker.sim;

import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.outage.OutageRetryPolicy;

/** Connects the shared publisher to this worker's outgoing channel, whose topic takes the reports. */
class ResultsChannel {
    @Produces
    @Singleton
    RecordPublisher publisher(@Channel("results") MutinyEmitter<byte[]> emitter, OutageRetryPolicy retries) {
        return new RecordPublisher(emitter, retries);
    }
}

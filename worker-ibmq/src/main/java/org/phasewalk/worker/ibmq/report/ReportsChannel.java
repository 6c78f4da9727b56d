package org.phasewalk.worker.ibmq.report;

import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.outage.OutageRetryPolicy;

/** Connects the shared publisher to this worker's outgoing channel. */
class ReportsChannel {
    @Produces
    @Singleton
    RecordPublisher publisher(@Channel("reports") MutinyEmitter<byte[]> emitter, OutageRetryPolicy retries) {
        return new RecordPublisher(emitter, retries);
    }
}

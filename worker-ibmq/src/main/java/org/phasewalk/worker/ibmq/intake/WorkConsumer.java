package org.phasewalk.worker.ibmq.intake;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.worker.ibmq.background.LogContext;
import org.phasewalk.worker.ibmq.background.Loops;
import org.phasewalk.worker.ibmq.ledger.Ledger;

/** Acknowledges a record once the ledger has it. It waits out an outage, and dead-letters what can never be read. */
@Singleton
public class WorkConsumer {
    private static final Duration OUTAGE_PAUSE = Duration.ofMillis(500);

    private final Admission admission;
    private final Loops loops;
    private final Counter retries;
    private final Counter deadLetters;

    WorkConsumer(Admission admission, Loops loops, MeterRegistry metrics) {
        this.admission = admission;
        this.loops = loops;
        retries = metrics.counter("phasewalk.retries", "of", "storage");
        deadLetters = metrics.counter("phasewalk.ibm.dead.letters");
    }

    @Incoming("work")
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        String topic = record.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getTopic();
        for (Duration pause = Duration.ZERO; loops.goesOnAfter(pause); pause = OUTAGE_PAUSE) {
            try {
                admit(topic, record.getPayload());
                return record.ack();
            } catch (RuntimeException e) {
                if (!Ledger.isOutage(e) && loops.goesOnAfter(Duration.ZERO)) {
                    Log.errorf("A record of %s is dead-lettered: %s", topic, e);
                    deadLetters.increment();
                    return record.nack(e);
                }
                retries.increment();
            }
        }
        // The worker is stopping. The record stays unacknowledged, for the next one.
        return CompletableFuture.completedFuture(null);
    }

    private void admit(String topic, byte[] payload) {
        if (topic.equals(Topics.CONTROLS)) {
            Control control = MessageCodec.read(payload, Control.class);
            LogContext.about(control.campaign(), () -> admission.obey(control));
        } else {
            Job job = MessageCodec.read(payload, Job.class);
            LogContext.about(job.campaign(), () -> admission.accept(job, payload));
        }
    }
}

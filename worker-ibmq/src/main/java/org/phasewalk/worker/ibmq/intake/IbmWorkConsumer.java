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
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.background.LogContext;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;

/** Acknowledges a record once the ledger has it. It waits out an outage, and dead-letters what can never be read. */
@Singleton
public class IbmWorkConsumer {
    private static final Duration OUTAGE_PAUSE = Duration.ofMillis(500);

    private final JobIntake intake;
    private final BackgroundLoops loops;
    private final Counter retries;
    private final Counter deadLetters;

    IbmWorkConsumer(JobIntake intake, BackgroundLoops loops, MeterRegistry metrics) {
        this.intake = intake;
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
        for (Duration pause = Duration.ZERO; loops.isRunningAfter(pause); pause = OUTAGE_PAUSE) {
            try {
                admit(topic, record.getPayload());
                return record.ack();
            } catch (RuntimeException e) {
                if (!LedgerTransactions.isOutage(e) && loops.isRunningAfter(Duration.ZERO)) {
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
            LogContext.about(control.campaign(), () -> intake.applyControl(control));
        } else {
            Job job = MessageCodec.read(payload, Job.class);
            LogContext.about(job.campaign(), () -> intake.accept(job, payload));
        }
    }
}

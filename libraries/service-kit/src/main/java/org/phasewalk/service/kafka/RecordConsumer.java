package org.phasewalk.service.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.outage.OutageRetryPolicy;

/**
 * Decides what becomes of every record that a service reads. A record is acknowledged once its handler has returned,
 * tried again for as long as PostgreSQL or Kafka is away, and dead-lettered only when trying again could not help.
 */
@Singleton
public class RecordConsumer {
    /** The counter of the records that this service has dead-lettered. */
    public static final String DEAD_LETTERS_SENT = "phasewalk.dead.letters.sent";

    private static final Logger LOG = Logger.getLogger(RecordConsumer.class);

    private final RecordPublisher publisher;
    private final Executor retrying;
    private final Counter deadLetters;

    RecordConsumer(RecordPublisher publisher, OutageRetryPolicy retries, MeterRegistry metrics) {
        this.publisher = publisher;
        retrying = retries.executor("storage");
        deadLetters = metrics.counter(DEAD_LETTERS_SENT);
    }

    /** Where a record was read from. */
    public static IncomingKafkaRecordMetadata<?, ?> source(Message<byte[]> record) {
        return record.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    }

    /** Runs the handler on this thread, which it may block for long. The handler must be safe to repeat. */
    public CompletionStage<Void> consume(Message<byte[]> record, Runnable handler) {
        try {
            handleOrDeadLetter(record, handler);
            return record.ack();
        } catch (CancellationException stopping) {
            // The record stays unacknowledged, so whoever takes over its partition receives it again.
            return CompletableFuture.completedFuture(null);
        }
    }

    private void handleOrDeadLetter(Message<byte[]> record, Runnable handler) {
        try {
            retrying.execute(handler);
        } catch (CancellationException stopping) {
            throw stopping;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            deadLetter(record, failure);
        }
    }

    private void deadLetter(Message<byte[]> record, Throwable failure) {
        IncomingKafkaRecordMetadata<?, ?> source = source(record);
        if (source.getTopic().equals(Topics.DEAD_LETTERS)) {
            LOG.errorf("A dead letter cannot be handled, and is passed over: %s", failure);
            return;
        }
        LOG.errorf("A record of %s goes to the dead letters: %s", source.getTopic(), failure);
        String key = source.getKey() == null ? null : source.getKey().toString();
        var whole = new OutgoingRecord(
                Topics.DEAD_LETTERS, key, record.getPayload(), DeadLetterHeaders.of(source, failure));
        // Even without its value, a dead letter lets the orchestrator fail the campaign with the reason.
        var stub = new OutgoingRecord(
                Topics.DEAD_LETTERS, key, new byte[0], DeadLetterHeaders.withoutValue(source, failure, whole.bytes()));
        if (tryToPublish(whole) || tryToPublish(stub)) {
            deadLetters.increment();
        }
    }

    private boolean tryToPublish(OutgoingRecord deadLetter) {
        try {
            publisher.publishWithRetries(deadLetter);
            return true;
        } catch (RecordRefusedException e) {
            LOG.errorf("A dead letter was not written. %s", e.getMessage());
            return false;
        }
    }
}

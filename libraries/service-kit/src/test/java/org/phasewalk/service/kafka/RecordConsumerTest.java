package org.phasewalk.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.service.outage.OutageRetryPolicy;

/** The moments that are too short to meet with real processes. The acceptance tests cover the rest, on real Kafka. */
class RecordConsumerTest {
    private final List<String> events = new ArrayList<>();
    private final AtomicInteger failingProbes = new AtomicInteger();
    private final MeterRegistry metrics = new SimpleMeterRegistry();
    private final OutageRetryPolicy retries =
            new OutageRetryPolicy(new OutageClassifier(() -> failingProbes.decrementAndGet() < 0), metrics);
    private int maxDeadLetterBytes = Integer.MAX_VALUE;

    private final RecordPublisher publisher = new RecordPublisher(null, retries) {
        @Override
        public void publish(OutgoingRecord record) {
            if (record.bytes() > maxDeadLetterBytes) {
                throw new RecordRefusedException(record.bytes(), new RecordTooLargeException());
            }
            String reason =
                    new String(record.headers().lastHeader("dead-letter-reason").value(), UTF_8);
            events.add(record.bytes() + " bytes to " + record.topic() + ": " + reason);
        }
    };

    @Test
    void aRecordIsNotBlamedWhileNoTransactionWorks() {
        failingProbes.set(3);

        consume(() -> {
            if (failingProbes.get() > 0) {
                throw new IllegalStateException("EntityManagerFactory is closed");
            }
            events.add("stored");
        });

        assertThat(events).containsExactly("stored", "acknowledged");
    }

    @Test
    void aRecordIsAcknowledgedOnlyAfterItsDeadLetterIsWritten() {
        consume(RecordConsumerTest::fail);

        assertThat(events).containsExactly("100 bytes to phasewalk.dead-letters: unreadable", "acknowledged");
    }

    @Test
    void aDeadLetterThatIsTooLargeKeepsItsReason() {
        maxDeadLetterBytes = 99;

        consume(RecordConsumerTest::fail);

        assertThat(events)
                .containsExactly(
                        "0 bytes to phasewalk.dead-letters: its 100 bytes were too many to keep; unreadable",
                        "acknowledged");
    }

    @Test
    void aRecordThatFailsWhileTheServiceStopsIsLeftForTheNextConsumer() {
        retries.stop(new ShutdownEvent());

        consume(RecordConsumerTest::fail);

        assertThat(events).isEmpty();
    }

    private static void fail() {
        throw new IllegalArgumentException("unreadable");
    }

    private void consume(Runnable handler) {
        byte[] value = new byte[100];
        var source =
                new IncomingKafkaRecordMetadata<>(new ConsumerRecord<>(Topics.RESULTS, 0, 7, "key", value), "results");
        Message<byte[]> record = Message.of(value).addMetadata(source).withAck(() -> {
            events.add("acknowledged");
            return CompletableFuture.completedFuture(null);
        });
        new RecordConsumer(publisher, retries, metrics)
                .consume(record, handler)
                .toCompletableFuture()
                .join();
    }
}

package org.phasewalk.orchestrator.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.messaging.MessageRefused;
import org.phasewalk.orchestrator.messaging.OutboxMessage;
import org.phasewalk.service.kafka.DeadLetterHeaders;
import org.phasewalk.service.kafka.RecordConsumer;

/** Stores the records of the dead-letter topic, and the messages of the outbox that Kafka refuses. */
@Singleton
public class DeadLetterConsumer {
    private final RecordConsumer consumer;
    private final DeadLetterRepository letters;

    DeadLetterConsumer(RecordConsumer consumer, DeadLetterRepository letters) {
        this.consumer = consumer;
        this.letters = letters;
    }

    @Incoming("dead-letters")
    @Blocking("dead-letters")
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return consumer.consume(record, () -> QuarkusTransaction.requiringNew().run(() -> store(record)));
    }

    private void store(Message<byte[]> record) {
        IncomingKafkaRecordMetadata<?, ?> place = RecordConsumer.source(record);
        letters.add(
                // The time tells apart two records at one offset of a topic that was wiped between them.
                place.getPartition() + "/" + place.getOffset() + "/" + place.getTimestamp(),
                header(place, DeadLetterHeaders.TOPIC),
                place.getKey() == null ? null : place.getKey().toString(),
                Objects.requireNonNullElse(header(place, DeadLetterHeaders.REASON), "no reason was given"),
                record.getPayload());
    }

    void storeRefused(@Observes MessageRefused refused) {
        OutboxMessage message = refused.message();
        letters.add("outbox/" + message.id(), message.topic(), message.key(), refused.reason(), message.payload());
    }

    private static @Nullable String header(IncomingKafkaRecordMetadata<?, ?> place, String name) {
        Header header = place.getHeaders().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
    }
}

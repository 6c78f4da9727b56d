package org.phasewalk.orchestrator.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.database.Text;
import org.phasewalk.orchestrator.messaging.Intake;

/** Copies dead letters to the database, where they outlast the topic's retention. */
@Singleton
public class DeadLetterConsumer {
    private final Intake intake;
    private final Sql sql;

    DeadLetterConsumer(Intake intake, Sql sql) {
        this.intake = intake;
        this.sql = sql;
    }

    @Incoming("dead-letters")
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        IncomingKafkaRecordMetadata<?, ?> place =
                record.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        // The time tells apart two records at one offset of a topic that was wiped between them.
        String source = place.getPartition() + "/" + place.getOffset() + "/" + place.getTimestamp();
        return intake.handle(
                record,
                () -> sql.update(
                        """
                insert into dead_letter (source, topic, key, reason, payload, received_at)
                values (?, ?, ?, ?, ?, now()) on conflict do nothing""",
                        source,
                        header(place, "dead-letter-topic"),
                        place.getKey() == null
                                ? null
                                : Text.storable(place.getKey().toString()),
                        Objects.requireNonNullElse(header(place, "dead-letter-reason"), "no reason was given"),
                        Objects.requireNonNullElse(record.getPayload(), new byte[0])));
    }

    private static @Nullable String header(IncomingKafkaRecordMetadata<?, ?> place, String name) {
        Header header = place.getHeaders().lastHeader(name);
        return header == null || header.value() == null ? null : Text.storable(new String(header.value(), UTF_8));
    }
}

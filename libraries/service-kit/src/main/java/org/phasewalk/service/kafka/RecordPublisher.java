package org.phasewalk.service.kafka;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.service.outage.OutageRetryPolicy;

/**
 * Writes records to Kafka. Each service produces one as a bean, from the emitter of its outgoing channel.
 *
 * <p>Publishing fails in one of two ways: with {@link RecordRefusedException} if Kafka will never take the record, and
 * with {@link KafkaException} if a later try may succeed.
 */
public class RecordPublisher {
    /** This is twice the producer's own {@code delivery.timeout.ms}, in case that never reports. */
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final MutinyEmitter<byte[]> emitter;
    private final Executor retrying;

    public RecordPublisher(MutinyEmitter<byte[]> emitter, OutageRetryPolicy retries) {
        this.emitter = emitter;
        retrying = retries.executor("report");
    }

    /** Tries once, and completes when the broker has the record. */
    public Uni<Void> send(OutgoingRecord record) {
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(record.topic())
                .withKey(record.key())
                .withHeaders(record.headers())
                .build();
        return Uni.createFrom()
                .deferred(() -> emitter.sendMessage(Message.of(record.value()).addMetadata(address)))
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onFailure()
                .transform(failure -> {
                    KafkaException wrapped = new KafkaException(failure);
                    return OutageClassifier.indicatesOutage(wrapped)
                            ? wrapped
                            : new RecordRefusedException(record.bytes(), failure);
                });
    }

    /** Tries once, and returns when the broker has the record. */
    public void publish(OutgoingRecord record) {
        send(record).await().indefinitely();
    }

    /**
     * Returns when the broker has the record, however long it is away.
     *
     * @throws CancellationException if the service stops first
     */
    public void publishWithRetries(OutgoingRecord record) {
        retrying.execute(() -> publish(record));
    }
}

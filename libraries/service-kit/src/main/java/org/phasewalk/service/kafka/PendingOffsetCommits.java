package org.phasewalk.service.kafka;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Offsets that Kafka has yet to take. They are touched on the polling thread alone, so a retry never undoes a later commit. */
final class PendingOffsetCommits {
    private static final Logger LOG = Logger.getLogger(PendingOffsetCommits.class);
    private static final Duration MIN_RETRY_DELAY = Duration.ofMillis(200);
    private static final Duration MAX_RETRY_DELAY = Duration.ofSeconds(2);

    private final KafkaConsumer<?, ?> consumer;
    private final Map<TopicPartition, OffsetAndMetadata> pending = new HashMap<>();

    private PendingOffsetCommits(KafkaConsumer<?, ?> consumer) {
        this.consumer = consumer;
    }

    /** The same consumer, whose {@code commit} goes on until Kafka has the offsets or their partitions have moved. */
    static KafkaConsumer<?, ?> committingFor(KafkaConsumer<?, ?> consumer) {
        PendingOffsetCommits offsets = new PendingOffsetCommits(consumer);
        return (KafkaConsumer<?, ?>) Proxy.newProxyInstance(
                KafkaConsumer.class.getClassLoader(),
                new Class<?>[] {KafkaConsumer.class},
                (proxy, method, arguments) -> offsets.call(method, arguments));
    }

    @SuppressWarnings("unchecked") // The signature of KafkaConsumer.commit.
    private @Nullable Object call(Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("commit")) {
            return commit((Map<TopicPartition, OffsetAndMetadata>) arguments[0]);
        }
        try {
            return method.invoke(consumer, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private Uni<Void> commit(Map<TopicPartition, OffsetAndMetadata> offsets) {
        Uni<Void> retries = attempt(Map.of())
                .onFailure(KafkaException.class)
                .retry()
                .withBackOff(MIN_RETRY_DELAY, MAX_RETRY_DELAY)
                .indefinitely();
        return attempt(offsets).onFailure(KafkaException.class).recoverWithUni(failure -> {
            LOG.warnf("Kafka did not take the offsets %s, which will be sent again: %s", offsets, failure);
            return retries;
        });
    }

    private Uni<Void> attempt(Map<TopicPartition, OffsetAndMetadata> newer) {
        return consumer.runOnPollingThread(client -> {
            commitPending(client, newer);
        });
    }

    private void commitPending(Consumer<?, ?> client, Map<TopicPartition, OffsetAndMetadata> newer) {
        pending.putAll(newer);
        pending.keySet().retainAll(client.assignment());
        if (!pending.isEmpty()) {
            client.commitSync(Map.copyOf(pending));
            pending.clear();
        }
    }
}

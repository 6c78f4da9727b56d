package org.phasewalk.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A broker cannot be made to refuse one chosen commit. The services' tests commit through this class to a real one. */
@Timeout(60)
class PendingOffsetCommitsTest {
    private static final TopicPartition QUIET = new TopicPartition("jobs", 0);
    private static final TopicPartition BUSY = new TopicPartition("jobs", 1);

    private final List<Map<TopicPartition, OffsetAndMetadata>> taken = new ArrayList<>();
    private volatile boolean refusing = true;

    private final MockConsumer<String, String> client = new MockConsumer<>("earliest") {
        @Override
        public synchronized void commitSync(Map<TopicPartition, OffsetAndMetadata> offsets) {
            if (refusing) {
                throw new RebalanceInProgressException();
            }
            taken.add(offsets);
        }
    };

    private final KafkaConsumer<?, ?> consumer =
            PendingOffsetCommits.committingFor((KafkaConsumer<?, ?>) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {KafkaConsumer.class},
                    (proxy, method, arguments) ->
                            method.getName().equals("unwrap") ? client : onPollingThread(arguments[0])));

    PendingOffsetCommitsTest() {
        client.assign(List.of(QUIET, BUSY));
    }

    @SuppressWarnings("unchecked")
    private Uni<Void> onPollingThread(Object action) {
        return Uni.createFrom().voidItem().invoke(() -> {
            synchronized (client) {
                ((Consumer<Object>) action).accept(client);
            }
        });
    }

    private CompletableFuture<Void> commit(TopicPartition partition, long offset) {
        return consumer.commit(Map.of(partition, new OffsetAndMetadata(offset))).subscribeAsCompletionStage();
    }

    @Test
    void aRefusedCommitArrivesThoughNoFurtherRecordDoes() {
        CompletableFuture<Void> refused = commit(QUIET, 5);
        assertThat(refused).isNotDone();

        refusing = false;
        refused.join();

        assertThat(taken).containsExactly(Map.of(QUIET, new OffsetAndMetadata(5)));
    }

    @Test
    void aRetryDoesNotUndoALaterCommit() {
        CompletableFuture<Void> refused = commit(BUSY, 5);

        synchronized (client) {
            refusing = false;
            commit(BUSY, 9).join();
        }
        refused.join();

        assertThat(taken).containsExactly(Map.of(BUSY, new OffsetAndMetadata(9)));
    }

    @Test
    void aPartitionThatHasMovedIsLeftToItsNewOwner() {
        CompletableFuture<Void> refused = commit(QUIET, 5);

        client.assign(List.of(BUSY));
        refusing = false;
        refused.join();

        assertThat(taken).isEmpty();
    }

    @Test
    void everyOtherCallGoesThrough() {
        assertThat(consumer.unwrap()).isSameAs(client);
    }
}

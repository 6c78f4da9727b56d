package org.phasewalk.service.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.commit.KafkaCommitHandler;
import io.smallrye.reactive.messaging.kafka.commit.KafkaThrottledLatestProcessedCommit;
import io.vertx.mutiny.core.Vertx;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;

/**
 * The commit strategy {@code throttled}, except that a failed commit is tried again. The connector forgets one until
 * the partition's next record is acknowledged. On a quiet partition the group would then seem to lag for good, and the
 * search for lost jobs, which waits for the group to catch up, would never end.
 */
@Singleton
@Identifier("throttled-retried")
class RetryingCommitHandlerFactory implements KafkaCommitHandler.Factory {
    @Override
    public KafkaCommitHandler create(
            KafkaConnectorIncomingConfiguration config,
            Vertx vertx,
            KafkaConsumer<?, ?> consumer,
            BiConsumer<Throwable, Boolean> reportFailure) {
        return new KafkaThrottledLatestProcessedCommit.Factory()
                .create(config, vertx, PendingOffsetCommits.committingFor(consumer), reportFailure);
    }
}

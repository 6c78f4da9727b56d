package org.phasewalk.orchestrator.messaging;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.phasewalk.service.kafka.KafkaAdmin;
import org.phasewalk.service.kafka.OutgoingRecord;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.kafka.RecordRefusedException;

/**
 * Moves the outbox to Kafka. A row is deleted only after the broker has acknowledged it, so delivery is at least once.
 * A commit wakes the relay at once, and a timer finds what another instance or an outage left behind.
 *
 * <p>No message holds up the others. One that Kafka refuses for good leaves the outbox as a {@link MessageRefused}, and
 * a topic that takes nothing for now is passed over until the others are done.
 */
@Singleton
class OutboxRelay {
    private static final int MAX_BATCH = 64;

    private final Outbox outbox;
    private final KafkaAdmin admin;
    private final TopicCreator topics;
    private final RecordPublisher publisher;
    private final Event<MessageRefused> refused;

    /** One run is under way and at most one waits, since that one will see whatever further wake-ups were for. */
    private final ThreadPoolExecutor runner = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1), new ThreadPoolExecutor.DiscardPolicy());

    /**
     * After a failure, batches start again at one message and double. The producer can time out on a batch that is too
     * large for its topic, and says which message is to blame only when that is sent alone.
     */
    private int batchSize = MAX_BATCH;

    private boolean failing;

    OutboxRelay(
            Outbox outbox,
            KafkaAdmin admin,
            TopicCreator topics,
            RecordPublisher publisher,
            Event<MessageRefused> refused) {
        this.outbox = outbox;
        this.admin = admin;
        this.topics = topics;
        this.publisher = publisher;
        this.refused = refused;
    }

    void onCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.MessageAdded added) {
        wake();
    }

    @NonBlocking
    @Scheduled(every = "1s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void wake() {
        runner.execute(this::drain);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        runner.shutdownNow();
    }

    private void drain() {
        try {
            if (failing) {
                // The producer holds on to what it could not send, so a long outage must not hand it more.
                admin.ping();
            }
            topics.createMissingOnce();
            Set<String> stalledTopics = new HashSet<>();
            boolean more = true;
            while (more) {
                more = QuarkusTransaction.requiringNew().call(() -> publishBatch(stalledTopics));
            }
            failing = !stalledTopics.isEmpty();
        } catch (RuntimeException e) {
            noteFailure("The outbox", e);
        }
    }

    /** Returns whether there was anything to publish. */
    private boolean publishBatch(Set<String> stalledTopics) {
        List<OutboxMessage> batch = outbox.claim(batchSize, stalledTopics);
        if (batch.isEmpty()) {
            return false;
        }
        batchSize = Math.min(2 * batchSize, MAX_BATCH);
        List<CompletableFuture<Void>> deliveries = batch.stream()
                .map(message -> new OutgoingRecord(message.topic(), message.key(), message.payload()))
                .map(record -> publisher.send(record).subscribeAsCompletionStage())
                .toList();
        List<Long> settled = new ArrayList<>();
        for (int position = 0; position < batch.size(); position++) {
            OutboxMessage message = batch.get(position);
            if (awaitSettled(message, deliveries.get(position))) {
                settled.add(message.id());
            } else {
                stalledTopics.add(message.topic());
                batchSize = 1;
            }
        }
        outbox.remove(settled);
        return true;
    }

    /** Returns whether the message is done with, because Kafka has either taken it or refused it for good. */
    private boolean awaitSettled(OutboxMessage message, CompletableFuture<Void> delivery) {
        try {
            delivery.join();
            return true;
        } catch (CompletionException e) {
            if (e.getCause() instanceof RecordRefusedException refusal) {
                Log.errorf("A message for %s goes to the dead letters. %s", message.topic(), refusal.getMessage());
                refused.fire(new MessageRefused(message, String.valueOf(refusal.getMessage())));
                return true;
            }
            noteFailure("The topic " + message.topic(), e);
            return false;
        }
    }

    private void noteFailure(String subject, RuntimeException failure) {
        if (!failing && !runner.isShutdown()) {
            Log.warnf("%s cannot be published, and will be tried every second: %s", subject, failure);
        }
        failing = true;
    }
}

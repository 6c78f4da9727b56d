package org.phasewalk.orchestrator.messaging;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.Sql;

/**
 * Moves the outbox to Kafka. The deletion of a row commits only after the broker has acknowledged it, so delivery is
 * at least once. A commit wakes the relay at once; the timer finds what another instance or an outage left behind.
 */
@Singleton
class OutboxRelay {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Takes up to 64 rows, and of those only as many as start within the first 8 MB. */
    private static final String TAKE = """
            with claimed as (
                select id, octet_length(payload) as size from outbox order by id limit 64 for update skip locked),
            sized as (select id, sum(size) over (order by id) - size as before from claimed),
            taken as (
                delete from outbox where id = any(array(select id from sized where before < 8000000))
                returning id, topic, key, payload)
            select * from taken order by id""";

    private record Outgoing(String topic, @Nullable String key, Message<byte[]> message) {}

    private final Sql sql;
    private final Broker broker;
    private final MutinyEmitter<byte[]> emitter;

    /** One run at a time, and one waiting: that one will see whatever further wake-ups were for. */
    private final ThreadPoolExecutor runner = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1), new ThreadPoolExecutor.DiscardPolicy());

    private boolean failing;

    OutboxRelay(
            Sql sql,
            Broker broker,
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter) {
        this.sql = sql;
        this.broker = broker;
        this.emitter = emitter;
    }

    void onCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Filled filled) {
        wake();
    }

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
                broker.ping();
            }
            broker.ensureTopicsOnce();
            boolean more = true;
            while (more) {
                more = QuarkusTransaction.requiringNew().call(this::publishSome);
            }
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !runner.isShutdown()) {
                Log.warnf("The outbox cannot be published and will be tried every second: %s", e);
            }
            failing = true;
        }
    }

    private boolean publishSome() {
        List<Outgoing> batch = sql.list(
                TAKE, row -> new Outgoing(row.text("topic"), row.textOrNull("key"), Message.of(row.bytes("payload"))));
        if (batch.isEmpty()) {
            return false;
        }
        Uni.join()
                .all(batch.stream().map(this::send).toList())
                .andCollectFailures()
                .await()
                .atMost(PATIENCE);
        return true;
    }

    private Uni<Void> send(Outgoing outgoing) {
        return emitter.sendMessage(outgoing.message()
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(outgoing.topic())
                        .withKey(outgoing.key())
                        .build()));
    }
}

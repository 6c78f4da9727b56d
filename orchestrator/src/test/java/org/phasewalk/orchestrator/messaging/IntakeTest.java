package org.phasewalk.orchestrator.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;
import org.phasewalk.orchestrator.database.Transactions;

/** Hibernate closes under a consumer for too short a moment to meet with real processes. DeliveryIT has the rest. */
class IntakeTest {
    private final List<String> events = new ArrayList<>();

    @Test
    void aRecordIsNotBlamedWhileNoTransactionWorks() {
        Transactions closedForAWhile = new Transactions(null) {
            private int calls;

            @Override
            public void run(Runnable work) {
                if (++calls <= 4) {
                    throw new IllegalStateException("EntityManagerFactory is closed");
                }
                work.run();
            }
        };
        Message<byte[]> record = Message.of(new byte[0], () -> note("acknowledged"), cause -> note("dead-lettered"));

        new Intake(closedForAWhile, new SimpleMeterRegistry())
                .handle(record, () -> events.add("stored"))
                .toCompletableFuture()
                .join();

        assertThat(events).containsExactly("stored", "acknowledged");
    }

    private CompletableFuture<Void> note(String event) {
        events.add(event);
        return CompletableFuture.completedFuture(null);
    }
}

package org.phasewalk.orchestrator.messaging;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.orchestrator.database.Transactions;

/**
 * Handles an incoming record in one transaction. It is acknowledged after the commit, tried again for as long as the
 * database is away, and dead-lettered only when trying again could not help.
 */
@Singleton
public class Intake {
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Transactions transactions;
    private final Counter retries;

    Intake(Transactions transactions, MeterRegistry metrics) {
        this.transactions = transactions;
        retries = metrics.counter("phasewalk.retries", "of", "storage");
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping.countDown();
    }

    public CompletionStage<Void> handle(Message<byte[]> record, Runnable handler) {
        long pause = 0;
        while (goOnAfter(pause)) {
            try {
                transactions.run(handler);
                return record.ack();
            } catch (RuntimeException e) {
                if (stopping.getCount() > 0 && transactions.isFaultOfWork(e)) {
                    Log.errorf("A record goes to the dead-letter topic: %s", e);
                    return record.nack(e);
                }
                if (pause == 0) {
                    Log.warnf("A record waits for the database: %s", e);
                }
                retries.increment();
                pause = Math.min(2 * pause + 100, LONGEST_PAUSE_MILLIS);
            }
        }
        // Neither acknowledged nor refused, so whoever takes over the partition receives it again.
        return CompletableFuture.completedFuture(null);
    }

    private boolean goOnAfter(long millis) {
        try {
            return !stopping.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}

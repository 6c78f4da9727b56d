package org.phasewalk.worker.ibmq.background;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Runs and repeats tasks, each on its own thread. Quarkus's scheduler cannot fire more often than once a second. */
@Singleton
public class BackgroundLoops {
    private static final Duration MAX_TICK = Duration.ofMillis(500);

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });
    private final Duration tick;

    BackgroundLoops(IbmSettings settings) {
        tick = settings.pollInterval().compareTo(MAX_TICK) < 0 ? settings.pollInterval() : MAX_TICK;
    }

    /** Runs a task at every tick, and at once again when it says that it had work. A failure is logged once. */
    public void start(String name, BooleanSupplier task) {
        runOnce(name, () -> repeat(name, task));
    }

    /** Runs a task once, on a thread of its own. A failure is logged. */
    public void runOnce(String name, Runnable task) {
        threads.execute(() -> {
            Thread.currentThread().setName(name);
            try {
                task.run();
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                if (isRunningAfter(Duration.ZERO)) {
                    Log.warnf("The task '%s' failed: %s", name, e);
                }
            }
        });
    }

    private void repeat(String name, BooleanSupplier task) {
        boolean failing = false;
        Duration pause = Duration.ZERO;
        while (isRunningAfter(pause)) {
            try {
                pause = task.getAsBoolean() ? Duration.ZERO : tick;
                failing = false;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                if (!failing && isRunningAfter(Duration.ZERO)) {
                    Log.warnf("The task '%s' failed and will be tried until it works: %s", name, e);
                }
                failing = true;
                pause = MAX_TICK;
            }
        }
    }

    /** Waits for the pause or the shutdown, whichever is first, and returns false after the shutdown. */
    public boolean isRunningAfter(Duration pause) {
        try {
            return !stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Waits a moment for work under way. A POST that ends in time spares the next worker the search for its tag. */
    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        stopping.countDown();
        threads.shutdown();
        if (!threads.awaitTermination(5, TimeUnit.SECONDS)) {
            Log.info("Stopping with work under way, which the next worker takes up from the ledger");
        }
    }
}

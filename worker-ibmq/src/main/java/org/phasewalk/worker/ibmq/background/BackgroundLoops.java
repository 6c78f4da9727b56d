package org.phasewalk.worker.ibmq.background;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Repeats tasks, each on its own thread. Quarkus's scheduler cannot fire more often than once a second. */
@Singleton
public class BackgroundLoops {
    private static final Duration MAX_TICK = Duration.ofMillis(500);

    private final CountDownLatch stopping = new CountDownLatch(1);
    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final Duration tick;

    BackgroundLoops(IbmSettings settings) {
        tick = settings.pollInterval().compareTo(MAX_TICK) < 0 ? settings.pollInterval() : MAX_TICK;
    }

    /** Runs a task at every tick, and at once again when it says that it had work. A failure is logged once. */
    public void start(String name, BooleanSupplier task) {
        Thread thread = new Thread(() -> repeat(name, task), name);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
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

    /** Waits, and says whether the worker is still meant to run. */
    public boolean isRunningAfter(Duration pause) {
        try {
            return !stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Gives a POST under way a moment to end, which spares the next worker the search for its tag. */
    void stop(@Observes ShutdownEvent shutdown) throws InterruptedException {
        stopping.countDown();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(5);
        for (Thread thread : threads) {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        }
    }
}

package org.phasewalk.orchestrator.memory;

import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Bounds the plans, analyses and compilations that are in memory at once. The heap has room for one large one and a few
 * small ones, and a small one never waits for a large one.
 *
 * <p>Call it outside any transaction and never from within itself, so that whoever waits holds no connection or lock.
 */
@Singleton
public class WorkLimiter {
    static final int MAX_SMALL = 4;

    /** How much of the heap a piece of work may take. */
    public enum Share {
        SMALL,
        LARGE,
        /** Nothing else runs beside it. This is for work that is suspected of crashing the orchestrator. */
        WHOLE;

        public static Share of(boolean isLarge) {
            return isLarge ? LARGE : SMALL;
        }
    }

    /** Finding a request's size means reading it, which can itself take tens of megabytes. */
    private final Semaphore sizing = new Semaphore(2, true);

    private final Semaphore small = new Semaphore(MAX_SMALL, true);
    private final Semaphore large = new Semaphore(1, true);

    /** Finds the work's size, waits for room and does it. What {@code isLarge} read is garbage during the wait. */
    public <T> T call(BooleanSupplier isLarge, Supplier<T> work) {
        return call(Share.of(holding(sizing, 1, isLarge::getAsBoolean)), work);
    }

    /** Waits for room, first come first served, and does the work. */
    public <T> T call(Share share, Supplier<T> work) {
        return switch (share) {
            case SMALL -> holding(small, 1, work);
            case LARGE -> holding(large, 1, work);
            case WHOLE -> holding(large, 1, () -> holding(small, MAX_SMALL, work));
        };
    }

    public void run(Share share, Runnable work) {
        call(share, () -> {
            work.run();
            return work;
        });
    }

    private static <T> T holding(Semaphore semaphore, int permits, Supplier<T> work) {
        semaphore.acquireUninterruptibly(permits);
        try {
            return work.get();
        } finally {
            semaphore.release(permits);
        }
    }
}

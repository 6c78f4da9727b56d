package org.phasewalk.orchestrator.memory;

import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Bounds the plans and analyses that are in memory at once. The heap has room for one large one and a few small ones,
 * and a small one never waits for a large one.
 *
 * <p>Take a turn outside any transaction and any other turn, so that whoever waits holds no connection and no lock.
 */
@Singleton
public class Turns {
    static final int SMALL_AT_ONCE = 4;

    /** Finding a request's size means reading it, which can itself take tens of megabytes. */
    private final Semaphore sizing = new Semaphore(2, true);

    private final Semaphore small = new Semaphore(SMALL_AT_ONCE, true);
    private final Semaphore large = new Semaphore(1, true);

    /** Waits, first come first served, and does the work. Whatever {@code isLarge} read is let go meanwhile. */
    public <T> T take(BooleanSupplier isLarge, Supplier<T> work) {
        return holding(holding(sizing, isLarge::getAsBoolean) ? large : small, work);
    }

    /** The same, for work that only reads a request. */
    public <T> T takeSmall(Supplier<T> work) {
        return holding(small, work);
    }

    /** The same, for work whose size is known. */
    public void run(boolean isLarge, Runnable work) {
        holding(isLarge ? large : small, () -> {
            work.run();
            return work;
        });
    }

    private static <T> T holding(Semaphore permits, Supplier<T> work) {
        permits.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            permits.release();
        }
    }
}

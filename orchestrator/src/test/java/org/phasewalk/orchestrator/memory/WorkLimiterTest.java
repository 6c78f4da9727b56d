package org.phasewalk.orchestrator.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkLimiterTest {
    private final WorkLimiter limiter = new WorkLimiter();
    private final CompletableFuture<Void> end = new CompletableFuture<>();
    private final AtomicInteger started = new AtomicInteger();
    private final List<Thread> callers = new ArrayList<>();

    /** Returns when each caller is at work or waits for its turn. */
    private void call(int times, boolean large) {
        for (int time = 0; time < times; time++) {
            Thread caller = new Thread(() -> limiter.call(() -> large, () -> {
                started.incrementAndGet();
                return end.join();
            }));
            callers.add(caller);
            caller.start();
            while (caller.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }
    }

    @AfterEach
    void everyCallerGetsItsTurn() throws InterruptedException {
        end.complete(null);
        for (Thread caller : callers) {
            caller.join();
        }
        assertThat(started).hasValue(callers.size());
    }

    @Test
    void largeWorkGoesOneAtATimeAndHoldsUpNoSmallWork() {
        call(5, true);

        assertThat(started).hasValue(1);
        assertThat(limiter.call(() -> false, () -> "small")).isEqualTo("small");
    }

    @Test
    void smallWorkIsBoundedToo() {
        call(WorkLimiter.MAX_SMALL + 3, false);

        assertThat(started).hasValue(WorkLimiter.MAX_SMALL);
    }

    @Test
    void workThatNeedsTheWholeHeapWaitsForAllOtherWork() throws InterruptedException {
        call(1, false);
        AtomicBoolean ranAlone = new AtomicBoolean();
        Thread suspect = new Thread(() -> limiter.run(WorkLimiter.Share.WHOLE, () -> ranAlone.set(end.isDone())));
        suspect.start();
        while (suspect.isAlive() && suspect.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }

        end.complete(null);
        suspect.join();

        assertThat(ranAlone).isTrue();
    }

    @Test
    void aFailureGivesItsTurnBack() {
        for (int time = 0; time < 5; time++) {
            assertThatIllegalStateException().isThrownBy(() -> limiter.call(WorkLimiterTest::fail, () -> "never"));
            assertThatIllegalStateException()
                    .isThrownBy(() -> limiter.run(WorkLimiter.Share.LARGE, WorkLimiterTest::fail));
        }

        assertThat(limiter.call(() -> true, () -> "done")).isEqualTo("done");
    }

    private static boolean fail() {
        throw new IllegalStateException();
    }
}

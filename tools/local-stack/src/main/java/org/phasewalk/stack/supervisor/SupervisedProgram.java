package org.phasewalk.stack.supervisor;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.PrivateFiles;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.process.ChildProcess;
import org.phasewalk.stack.process.ProgramSpec;

/** Keeps one program running, on a thread of its own. */
final class SupervisedProgram {
    // How long a first start is retried. The workers of a killed PostgreSQL hold its shared memory for a moment, and
    // until they exit a new server refuses to start.
    private static final Duration FIRST_START_RETRIES = Duration.ofSeconds(2);
    private static final long MIN_PAUSE_MILLIS = 200;
    private static final long MAX_PAUSE_MILLIS = 10_000;

    private final ProgramSpec program;
    private final DataDirectory data;
    private final Consumer<String> events;
    private final CompletableFuture<?> needed;
    private final CompletableFuture<ProgramSpec> ready = new CompletableFuture<>();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Thread thread;
    private @Nullable ChildProcess child;

    SupervisedProgram(ProgramSpec program, DataDirectory data, Consumer<String> events, CompletableFuture<?> needed) {
        this.program = program;
        this.data = data;
        this.events = events;
        this.needed = needed;
        this.thread = new Thread(this::supervise, program.name());
    }

    static StackException stoppedEarly() {
        return new StackException("The stack was stopped before it was ready.");
    }

    ProgramSpec program() {
        return program;
    }

    /** Completes when the program is first ready, and fails if it never will be. */
    CompletableFuture<ProgramSpec> ready() {
        return ready;
    }

    void start() {
        thread.start();
    }

    /** Stops the program and its restarts. The result completes when the process has exited. */
    CompletableFuture<Void> stop() {
        stopping.countDown();
        ready.completeExceptionally(stoppedEarly());
        return CompletableFuture.runAsync(this::end, task -> new Thread(task, program.name() + "-stop").start());
    }

    // Holds the lock that a launch takes, so that no preparation or process outlasts the stop.
    private synchronized void end() {
        if (child != null) {
            child.stop();
            PrivateFiles.delete(data.pidFile(program.name()));
        }
    }

    private void supervise() {
        try {
            needed.get();
            ChildProcess running = startFirst();
            ready.complete(program);
            while (true) {
                int status = running.awaitExit();
                requireNotStopping();
                events.accept("%s ended with status %d, and is starting again. Its log is %s"
                        .formatted(program.name(), status, data.log(program.name())));
                running = startAgain();
                events.accept(program.name() + " is ready again.");
            }
        } catch (ExecutionException e) {
            ready.completeExceptionally(e.getCause() instanceof StackException known ? known : e);
        } catch (InterruptedException | RuntimeException e) {
            ready.completeExceptionally(e);
        }
    }

    private ChildProcess startFirst() throws InterruptedException {
        long lastTry = System.nanoTime() + FIRST_START_RETRIES.toNanos();
        while (true) {
            try {
                return attempt();
            } catch (StackException e) {
                if (System.nanoTime() > lastTry) {
                    throw e;
                }
                pause(MIN_PAUSE_MILLIS);
            }
        }
    }

    /**
     * Restarts the program with exponential back-off, and never gives up: it has run before, so whatever stops it now,
     * such as a full disk, may pass.
     */
    private ChildProcess startAgain() throws InterruptedException {
        for (long millis = MIN_PAUSE_MILLIS; ; millis = Math.min(2 * millis, MAX_PAUSE_MILLIS)) {
            pause(millis);
            try {
                return attempt();
            } catch (StackException e) {
                requireNotStopping();
                if (millis == 4 * MIN_PAUSE_MILLIS) {
                    events.accept(e.getMessage() + "\nStill trying.");
                }
            }
        }
    }

    private ChildProcess attempt() throws InterruptedException {
        ChildProcess launched = launch();
        launched.awaitReady();
        return launched;
    }

    private synchronized ChildProcess launch() {
        requireNotStopping();
        program.preparation().run();
        ChildProcess launched = ChildProcess.launch(program, data.log(program.name()));
        child = launched;
        try {
            PrivateFiles.write(data.pidFile(program.name()), launched.handle().pid() + "\n");
        } catch (StackException e) {
            launched.kill();
            throw e;
        }
        return launched;
    }

    private void pause(long millis) throws InterruptedException {
        if (stopping.await(millis, TimeUnit.MILLISECONDS)) {
            throw stoppedEarly();
        }
    }

    private void requireNotStopping() {
        if (stopping.getCount() == 0) {
            throw stoppedEarly();
        }
    }
}

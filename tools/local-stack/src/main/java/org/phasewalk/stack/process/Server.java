package org.phasewalk.stack.process;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.phasewalk.stack.host.StackException;

/**
 * A program that a test runs until it is closed. Unlike a program under the supervisor, it restarts only when asked, on
 * the caller's thread, and throws if it cannot.
 */
public abstract class Server implements AutoCloseable {
    private static final int RESTART_ATTEMPTS = 20;
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final ProgramSpec program;
    private final Path logFile;
    private volatile ChildProcess child;

    /** Starts the program, and returns when it is ready. */
    protected Server(ProgramSpec program, Path logFile) {
        this.program = program;
        this.logFile = logFile;
        this.child = start(program, logFile, 1);
    }

    public final long pid() {
        return child.handle().pid();
    }

    /** Starts it again on the same port and data, after stopping it if it still runs. Returns when it is ready. */
    public final synchronized void restart() {
        child.stop();
        // Tries several times: the workers of a killed PostgreSQL hold its shared memory for a moment, and until they
        // exit a new server refuses to start.
        child = start(program, logFile, RESTART_ATTEMPTS);
    }

    @Override
    public final synchronized void close() {
        child.stop();
    }

    private static ChildProcess start(ProgramSpec program, Path logFile, int attempts) {
        program.preparation().run();
        ChildProcess child = ChildProcess.launch(program, logFile);
        try {
            child.awaitReady();
            return child;
        } catch (InterruptedException e) {
            child.kill();
            Thread.currentThread().interrupt();
            throw new StackException("Interrupted while " + program.name() + " was starting.");
        } catch (StackException e) {
            if (attempts == 1) {
                throw e;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
            return start(program, logFile, attempts - 1);
        }
    }
}

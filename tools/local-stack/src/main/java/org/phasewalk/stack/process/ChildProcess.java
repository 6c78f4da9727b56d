package org.phasewalk.stack.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;

/** One run of a {@link ProgramSpec}. */
public final class ChildProcess {
    private static final long LOG_BYTES = 8L * 1024 * 1024;
    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(20);
    // A service that is still starting is killed sooner: it may ignore the signal while it waits for a server, and it
    // has no work to finish.
    private static final Duration EARLY_STOP_LIMIT = Duration.ofSeconds(2);

    private final ProgramSpec program;
    private final Process process;
    private final BoundedLog log;
    private final CountDownLatch drained = new CountDownLatch(1);
    private volatile boolean announced;
    private volatile boolean wasReady;

    private ChildProcess(ProgramSpec program, Process process, Path logFile) {
        this.program = program;
        this.process = process;
        this.log = new BoundedLog(logFile, LOG_BYTES, program.secrets());
    }

    /** Starts a prepared program, and returns at once. */
    public static ChildProcess launch(ProgramSpec program, Path logFile) {
        ProcessBuilder builder = Tools.isolated(ProcessSignals.inNewSession(program.command()))
                .directory(program.directory().toFile());
        builder.environment().putAll(program.environment());
        try {
            ChildProcess child = new ChildProcess(program, builder.start(), logFile);
            ProcessSignals.sendWhenParentExits(program.stopSignal(), child.process);
            Thread reader = new Thread(child::copyOutput, program.name() + "-log");
            reader.setDaemon(true);
            reader.start();
            return child;
        } catch (IOException e) {
            throw new StackException("Cannot start " + program.name(), e);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /**
     * Waits until the server is ready.
     *
     * @throws StackException with the end of the log if it exits first or takes too long; it is then not running
     */
    public void awaitReady() throws InterruptedException {
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        while (!isReady()) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                throw failure("could not start (exit status " + process.exitValue() + ")");
            }
            if (System.nanoTime() > deadline) {
                stop();
                throw failure("was not ready after " + START_LIMIT.toSeconds() + " s");
            }
        }
        wasReady = true;
    }

    /** Waits until the process ends, and gives its exit status. */
    public int awaitExit() throws InterruptedException {
        return process.waitFor();
    }

    /** Asks the process to stop, kills it if it does not, and returns when it has gone. */
    public void stop() {
        if (process.isAlive()) {
            ProcessSignals.send(program.stopSignal(), process.pid());
        }
        process.onExit()
                .completeOnTimeout(
                        process, (wasReady ? STOP_LIMIT : EARLY_STOP_LIMIT).toMillis(), TimeUnit.MILLISECONDS)
                .join();
        kill();
    }

    /** Ends the process with SIGKILL, and returns when it has gone. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private boolean isReady() {
        return program.readiness() instanceof Readiness.Answers answers ? answers.now() : announced;
    }

    private StackException failure(String what) throws InterruptedException {
        String cut = drained.await(2, TimeUnit.SECONDS) ? "" : "\n  …";
        return new StackException(program.name() + " " + what + ". " + log.excerpt() + cut);
    }

    private void copyOutput() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                log.append(line);
                if (program.readiness() instanceof Readiness.Prints prints && line.contains(prints.text())) {
                    announced = true;
                }
            }
        } catch (IOException e) {
            log.append("(the output ended: " + e.getMessage() + ")");
        } finally {
            drained.countDown();
        }
    }
}

package org.phasewalk.stack.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.StackException;
import org.phasewalk.stack.host.Tools;
import org.phasewalk.stack.process.ProcessSignals;

/**
 * A stack that runs for as long as any command holds a {@link Lease} on it. It has a process of its own, so that the
 * command that started it can end, or be killed, while another still works.
 */
final class TemporaryStack {
    /** The exit status when it cannot start; the reason is then on standard error. */
    static final int FAILED = 3;

    private TemporaryStack() {}

    /**
     * Starts the stack's process. The caller must hold a lease. The process ends at once if another stack already owns
     * the data directory.
     */
    static Process spawn(DataDirectory data, Installation installation) {
        List<String> command = List.of(
                Tools.java(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dphasewalk.root=" + installation.root(),
                "-cp",
                System.getProperty("java.class.path"),
                TemporaryStack.class.getName(),
                data.root().toString());
        try {
            return new ProcessBuilder(ProcessSignals.inNewSession(command))
                    .redirectOutput(
                            ProcessBuilder.Redirect.appendTo(data.log("stack").toFile()))
                    .start();
        } catch (IOException e) {
            throw new StackException("Cannot start the local stack", e);
        }
    }

    /** Runs the stack. The only argument is the data directory. */
    public static void main(String[] arguments) throws InterruptedException {
        RunFiles files = new RunFiles(DataDirectory.at(Path.of(arguments[0])));
        Optional<LocalStack> stack = LocalStack.tryClaim(files, TemporaryStack::log);
        if (stack.isEmpty()) {
            return;
        }
        files.markTemporary();
        Runtime.getRuntime().addShutdownHook(new Thread(stack.get()::close));
        new Thread(() -> exitWhenUnused(files), "users").start();
        try {
            log("Ready at " + stack.get().start(Installation.current(), null, System.getenv()));
        } catch (RuntimeException e) {
            System.err.println(e instanceof StackException ? e.getMessage() : e);
            System.exit(FAILED);
        }
    }

    /**
     * Exits once no command holds a lease. The lock is kept until the process has gone, so that a new command waits and
     * then starts a new stack.
     */
    private static void exitWhenUnused(RunFiles files) {
        try (LockFile users = files.usersLock()) {
            users.take(LockFile.Mode.EXCLUSIVE);
            System.exit(0);
        }
    }

    private static void log(String event) {
        System.out.println(Instant.now() + " " + event);
    }
}

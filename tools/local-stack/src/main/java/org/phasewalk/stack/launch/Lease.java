package org.phasewalk.stack.launch;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stack.host.DataDirectory;
import org.phasewalk.stack.host.Installation;
import org.phasewalk.stack.host.StackException;

/**
 * One command's hold on the stack of a data directory. If no stack is running, a temporary one is started, and it runs
 * until its last lease is closed.
 */
public final class Lease implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    private final RunFiles files;
    private final Installation installation;
    private final Consumer<String> events;
    private final LockFile users;
    private @Nullable Process spawned;
    private @Nullable URI permanentAddress;
    private boolean closed;

    public Lease(DataDirectory data, Installation installation, Consumer<String> events) {
        this.files = new RunFiles(data);
        this.installation = installation;
        this.events = events;
        this.users = files.usersLock();
        users.take(LockFile.Mode.SHARED);
    }

    /** Whether a stack runs or is starting, in which case {@link #address} will not start one. */
    public synchronized boolean isRunning() {
        return files.isOwned();
    }

    /** Whether the stack stops when the commands that use it have ended. */
    public boolean isTemporary() {
        return files.isTemporary();
    }

    /** Whether the running stack was started with the IBM worker. */
    public boolean hasHardwareWorker() {
        return Files.exists(files.data().pidFile(StackService.WORKER_IBMQ.label()));
    }

    /**
     * Where the API is now. Waits for a stack that is starting, and starts one if there is none. If a stack that the
     * user started with {@code up} has stopped, no other is started, and its last address is returned.
     */
    public URI address() throws InterruptedException {
        while (true) {
            Optional<URI> address = findAddress();
            if (address.isPresent()) {
                return address.get();
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    /** If this was the last lease on a temporary stack, returns when the stack has stopped. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (users) {
            users.release();
            while (isStopping()) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isStopping() {
        boolean runs = (spawned != null && spawned.isAlive()) || (files.isOwned() && files.isTemporary());
        // If the lock can be taken shared but not exclusively, other commands still hold leases. In any other case the
        // stack is stopping, or is about to.
        return runs && (users.isFree(LockFile.Mode.EXCLUSIVE) || !users.isFree(LockFile.Mode.SHARED));
    }

    private synchronized Optional<URI> findAddress() {
        if (closed) {
            throw new StackException("The command has ended.");
        }
        Optional<URI> address = files.address();
        if (address.isPresent() && !files.isTemporary()) {
            permanentAddress = address.get();
        }
        if (address.isEmpty() && permanentAddress == null) {
            startUnlessOwned();
        }
        return address.or(() -> Optional.ofNullable(permanentAddress));
    }

    private void startUnlessOwned() {
        if (spawned != null && spawned.isAlive()) {
            return;
        }
        // Status 0 means that another stack claimed the data directory first, and a status above 128 that the process
        // was killed. Neither is a failure to start.
        if (spawned != null && spawned.exitValue() > 0 && spawned.exitValue() < 128) {
            throw new StackException(failureMessage(spawned));
        }
        if (!files.isOwned()) {
            events.accept("Starting the local stack for this command. `phasewalk up` keeps one running.");
            spawned = TemporaryStack.spawn(files.data(), installation);
        }
    }

    private static String failureMessage(Process failed) {
        try {
            String reason = new String(failed.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return failed.exitValue() == TemporaryStack.FAILED ? reason : "The local stack crashed. " + reason;
        } catch (IOException e) {
            throw new StackException("The local stack could not start", e);
        }
    }
}

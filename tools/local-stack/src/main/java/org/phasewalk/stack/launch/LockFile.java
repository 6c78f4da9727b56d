package org.phasewalk.stack.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stack.host.StackException;

/**
 * A lock between processes, which the system releases however its holder ends. A process must open a file only once
 * at a time, since closing it anywhere drops the process's lock.
 */
final class LockFile implements AutoCloseable {
    enum Mode {
        SHARED,
        EXCLUSIVE
    }

    private final Path file;
    private final FileChannel channel;
    private @Nullable FileLock lock;

    LockFile(Path file) {
        this.file = file;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new StackException("Cannot open " + file, e);
        }
    }

    void take(Mode mode) {
        try {
            lock = channel.lock(0, Long.MAX_VALUE, mode == Mode.SHARED);
        } catch (IOException e) {
            throw new StackException("Cannot lock " + file, e);
        }
    }

    boolean tryTake(Mode mode) {
        try {
            lock = channel.tryLock(0, Long.MAX_VALUE, mode == Mode.SHARED);
            return lock != null;
        } catch (IOException e) {
            throw new StackException("Cannot lock " + file, e);
        }
    }

    /** Whether the lock could be taken now in this mode. */
    boolean isFree(Mode mode) {
        boolean free = tryTake(mode);
        release();
        return free;
    }

    void release() {
        try {
            if (lock != null) {
                lock.release();
                lock = null;
            }
        } catch (IOException e) {
            throw new StackException("Cannot unlock " + file, e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new StackException("Cannot unlock " + file, e);
        }
    }
}

package org.phasewalk.orchestrator.http;

import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Temporary files in which large responses wait for their clients, so that a slow client holds nothing but disk. */
@Singleton
public class SpoolFiles {
    private static final int MAX_OPEN = 128;
    private static final int CHUNK_BYTES = 64 << 10;

    private final Semaphore room = new Semaphore(MAX_OPEN);

    /** Opens an empty file, or refuses the call with status 429 if too many are open. */
    public SpoolFile open() throws IOException {
        if (!room.tryAcquire()) {
            throw new ApiException(429, null, MAX_OPEN + " large responses are being downloaded, which is the limit");
        }
        try {
            return new SpoolFile(FileChannel.open(
                    Files.createTempFile("phasewalk-response", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException | RuntimeException e) {
            room.release();
            throw e;
        }
    }

    /** A file that one thread may read while another still writes it. */
    public final class SpoolFile implements Closeable {
        private final FileChannel channel;
        private final AtomicBoolean closed = new AtomicBoolean();
        private long position;

        private SpoolFile(FileChannel channel) {
            this.channel = channel;
        }

        /** A stream that appends to the file. Flush it when done; closing it would delete the file. */
        public OutputStream output() {
            return new BufferedOutputStream(Channels.newOutputStream(channel), CHUNK_BYTES);
        }

        /** The next bytes of the file, or none if all that has been written so far has been read. */
        public byte[] read() throws IOException {
            ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
            position += Math.max(0, channel.read(chunk, position));
            return Arrays.copyOf(chunk.array(), chunk.position());
        }

        /** Deletes the file. A writer that is still at work fails with an {@link IOException}. */
        @Override
        public void close() throws IOException {
            if (!closed.getAndSet(true)) {
                room.release();
                channel.close();
            }
        }
    }
}

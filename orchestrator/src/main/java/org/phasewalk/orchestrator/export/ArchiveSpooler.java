package org.phasewalk.orchestrator.export;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ChunkedBody;

/**
 * Writes archives to temporary files, from which clients read at their own pace. An archive must show its campaign at
 * one moment, so it takes one long transaction, and that must last only as long as the database needs.
 */
@Singleton
class ArchiveSpooler {
    /** Each writer holds a database connection, and campaigns need the others. */
    private static final int WRITERS = 3;

    /** This bounds the temporary files. */
    private static final int MAX_DOWNLOADS = 64;

    private static final int CHUNK_BYTES = 64 << 10;

    private final ReadOnlyTransactions transactions;
    private final ArchiveWriter archives;
    private final ExecutorService writers = Executors.newFixedThreadPool(WRITERS);
    private final Semaphore downloads = new Semaphore(MAX_DOWNLOADS);

    ArchiveSpooler(ReadOnlyTransactions transactions, ArchiveWriter archives) {
        this.transactions = transactions;
        this.archives = archives;
    }

    void stop(@Observes ShutdownEvent shutdown) {
        writers.shutdownNow();
    }

    /** Nothing is opened until the first chunk is asked for, which it never is for a HEAD request. */
    ChunkedBody download(UUID campaign) {
        return new ChunkedBody() {
            private @Nullable Spool spool;

            @Override
            public byte @Nullable [] next() throws IOException {
                if (spool == null) {
                    spool = open(campaign);
                }
                return spool.read();
            }

            @Override
            public void close() throws IOException {
                if (spool != null) {
                    downloads.release();
                    // A writer that is still at work fails on the closed file, which ends its transaction.
                    spool.file.close();
                }
            }
        };
    }

    private Spool open(UUID campaign) throws IOException {
        if (!downloads.tryAcquire()) {
            throw new ApiException(429, null, MAX_DOWNLOADS + " exports are being downloaded, which is the limit");
        }
        try {
            FileChannel file = FileChannel.open(
                    Files.createTempFile("phasewalk-export", ".zip"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            return new Spool(file, CompletableFuture.runAsync(() -> write(campaign, file), writers));
        } catch (IOException | RuntimeException e) {
            downloads.release();
            throw e;
        }
    }

    private void write(UUID campaign, FileChannel file) {
        transactions.read(() -> {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), CHUNK_BYTES);
            archives.write(campaign, out);
            out.flush();
            return campaign;
        });
    }

    /** A file that is read while it is still being written. */
    private static final class Spool {
        private final FileChannel file;
        private final CompletableFuture<Void> writing;
        private long position;

        Spool(FileChannel file, CompletableFuture<Void> writing) {
            this.file = file;
            this.writing = writing;
        }

        byte @Nullable [] read() throws IOException {
            boolean isWritten = writing.isDone();
            if (isWritten) {
                // This throws if the writer failed.
                writing.join();
            }
            ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
            position += Math.max(0, file.read(chunk, position));
            return isWritten && chunk.position() == 0 ? null : Arrays.copyOf(chunk.array(), chunk.position());
        }
    }
}

package org.phasewalk.orchestrator.export;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.http.ChunkedBody;
import org.phasewalk.orchestrator.http.SpoolFiles;

/**
 * Writes archives to temporary files, from which clients read at their own pace. An archive must show its campaign at
 * one moment, so it takes one long transaction, and that must last only as long as the database needs.
 */
@Singleton
class ArchiveSpooler {
    /** Each writer holds a database connection, and campaigns need the others. */
    private static final int WRITERS = 3;

    private final ReadOnlyTransactions transactions;
    private final ArchiveWriter archives;
    private final ExecutorService writers = Executors.newFixedThreadPool(WRITERS);
    private final SpoolFiles files;

    ArchiveSpooler(ReadOnlyTransactions transactions, ArchiveWriter archives, SpoolFiles files) {
        this.transactions = transactions;
        this.archives = archives;
        this.files = files;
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
                    // A writer that is still at work fails on the closed file, which ends its transaction.
                    spool.file().close();
                }
            }
        };
    }

    private Spool open(UUID campaign) throws IOException {
        SpoolFiles.SpoolFile file = files.open();
        return new Spool(file, CompletableFuture.runAsync(() -> write(campaign, file), writers));
    }

    private void write(UUID campaign, SpoolFiles.SpoolFile file) {
        transactions.read(() -> {
            OutputStream out = file.output();
            archives.write(campaign, out);
            out.flush();
            return campaign;
        });
    }

    /** A file that is read while it is still being written. */
    private record Spool(SpoolFiles.SpoolFile file, CompletableFuture<Void> writing) {

        byte @Nullable [] read() throws IOException {
            boolean isWritten = writing.isDone();
            if (isWritten) {
                // This throws if the writer failed.
                writing.join();
            }
            byte[] chunk = file.read();
            return isWritten && chunk.length == 0 ? null : chunk;
        }
    }
}

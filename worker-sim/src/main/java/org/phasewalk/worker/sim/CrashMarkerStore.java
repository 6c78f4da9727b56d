package org.phasewalk.worker.sim;

import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts how often the worker has died while it worked on a record. The count is the length of a file that is written
 * before the work and removed after it, so it outlasts the process with no need for anyone to notice the death.
 */
@Singleton
class CrashMarkerStore {
    private static final String SUFFIX = ".crashes";
    /** A marker of this age is removed, because another worker has finished its record by then. */
    private static final Duration FORGOTTEN_AFTER = Duration.ofDays(7);

    private final Path directory;
    /** The records in work, with their counts from before. */
    private final Map<String, Integer> inWork = new HashMap<>();

    private boolean stopping;

    @Inject
    CrashMarkerStore(SimulatorWorkerConfig config) {
        this(config.state());
    }

    CrashMarkerStore(Path directory) {
        this.directory = directory;
        long cutoff = System.currentTimeMillis() - FORGOTTEN_AFTER.toMillis();
        try (DirectoryStream<Path> markers =
                Files.newDirectoryStream(Files.createDirectories(directory), "*" + SUFFIX)) {
            for (Path marker : markers) {
                if (marker.toFile().lastModified() < cutoff) {
                    Files.deleteIfExists(marker);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("PHASEWALK_WORKER_STATE must be a directory that can be written: " + e, e);
        }
    }

    synchronized int crashes(String record) {
        return inWork.getOrDefault(record, (int) file(record).length());
    }

    /** Counts a crash in advance. A second copy of a record that is in work counts nothing more. */
    synchronized void begin(String record) {
        if (!stopping) {
            int crashes = crashes(record);
            inWork.put(record, crashes);
            write(record, crashes + 1);
        }
    }

    /** Ends the work on a record, and leaves it with this count. */
    synchronized void end(String record, int crashes) {
        inWork.remove(record);
        write(record, crashes);
    }

    /** Takes back the crashes that were counted in advance, because an orderly stop is no crash. */
    @PreDestroy
    synchronized void stop() {
        stopping = true;
        inWork.forEach(this::write);
    }

    private void write(String record, int crashes) {
        try {
            if (crashes == 0) {
                Files.deleteIfExists(file(record).toPath());
            } else {
                Files.write(file(record).toPath(), new byte[crashes]);
            }
        } catch (IOException e) {
            Log.warnf("Going on without a crash marker: %s", e);
        }
    }

    private File file(String record) {
        return directory.resolve(record + SUFFIX).toFile();
    }
}

package org.phasewalk.worker.ibmq.report;

import io.quarkus.logging.Log;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.phasewalk.service.outage.OutageClassifier;

/**
 * Rows of the ledger that are due for Kafka. A row that cannot be published stays due, and is passed over for a while,
 * so that it blocks none behind it. Only that pause is kept in memory. One thread uses each backlog.
 */
final class PublishingBacklog<T> {
    private static final int BATCH_SIZE = 64;

    private final IntFunction<List<T>> oldestRows;
    private final Consumer<T> publisher;
    private final Duration pause;
    private final Map<T, Instant> pausedUntil = new HashMap<>();

    /**
     * Makes a backlog of the rows that a query gives.
     *
     * @param oldestRows gives at most so many of the rows that are due
     * @param publisher publishes a row and marks it as published
     */
    PublishingBacklog(IntFunction<List<T>> oldestRows, Consumer<T> publisher, Duration pause) {
        this.oldestRows = oldestRows;
        this.publisher = publisher;
        this.pause = pause;
    }

    boolean hasWork() {
        return !nextBatch().isEmpty();
    }

    /** Throws only for an outage, which would stop every row alike. */
    void publishBatch() {
        for (T row : nextBatch()) {
            try {
                publisher.accept(row);
            } catch (RuntimeException e) {
                if (OutageClassifier.indicatesOutage(e)) {
                    throw e;
                }
                Log.errorf("%s cannot be published, and will be tried again in %d s: %s", row, pause.toSeconds(), e);
                pausedUntil.put(row, Instant.now().plus(pause));
            }
        }
    }

    private List<T> nextBatch() {
        pausedUntil.values().removeIf(Instant.now()::isAfter);
        return oldestRows.apply(BATCH_SIZE + pausedUntil.size()).stream()
                .filter(row -> !pausedUntil.containsKey(row))
                .toList();
    }
}

package org.phasewalk.worker.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Decides which of the jobs that have been read from Kafka are in work. The campaign with the fewest in work goes first,
 * and some room is kept for campaigns that have none. Jobs wait here, not in Kafka, where none could overtake another.
 */
final class Admission {
    static final int MOST_JOBS = 12;
    /** Reading a job takes about ten times its size. */
    static final long MOST_BYTES = 12L << 20;
    /** Jobs this small are let in whatever the others weigh. */
    static final int SMALL = 256 << 10;

    static final int MOST_WAITING = 128;
    static final long MOST_WAITING_BYTES = 32L << 20;

    private static final int KEPT_FOR_NEWCOMERS = 2;

    private record Waiting(String campaign, int size, Runnable start) {}

    /** With this many jobs in work the processors are full, and only a campaign that has none gets another. */
    private final int busy;

    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<String, Integer> inWork = new HashMap<>();
    private final List<CompletableFuture<Void>> readers = new ArrayList<>();
    private int jobs;
    private long bytes;
    private boolean closed;

    Admission(int processors) {
        // One more, since a job also waits for Kafka to take its report.
        busy = Math.min(processors + 1, MOST_JOBS - KEPT_FOR_NEWCOMERS);
    }

    /**
     * Calls {@code start}, which must not block, when it is the job's turn. A job of any size finds room once no other
     * large job is in work.
     *
     * @return completes when there is room for another job to wait
     */
    synchronized CompletableFuture<Void> offer(String campaign, int size, Runnable start) {
        CompletableFuture<Void> room = new CompletableFuture<>();
        waiting.add(new Waiting(campaign, size, start));
        readers.add(room);
        letIn();
        return room;
    }

    synchronized void leave(String campaign, int size) {
        jobs--;
        bytes -= weight(size);
        inWork.computeIfPresent(campaign, (same, count) -> count == 1 ? null : count - 1);
        letIn();
    }

    synchronized int jobs() {
        return jobs;
    }

    synchronized void close() {
        closed = true;
    }

    private static int weight(int size) {
        return size <= SMALL ? 0 : size;
    }

    private void letIn() {
        if (closed) {
            return;
        }
        for (Optional<Waiting> next = next(); next.isPresent(); next = next()) {
            Waiting job = next.get();
            waiting.remove(job);
            jobs++;
            bytes += weight(job.size());
            inWork.merge(job.campaign(), 1, Integer::sum);
            job.start().run();
        }
        while (!readers.isEmpty() && hasRoomToWait()) {
            readers.remove(0).complete(null);
        }
    }

    private Optional<Waiting> next() {
        List<Waiting> inOrder = waiting.stream()
                .filter(job -> jobs < (share(job) == 0 ? MOST_JOBS : busy))
                .sorted(Comparator.comparingInt(this::share))
                .toList();
        // Only small jobs pass one that waits for memory, or it might wait for ever.
        return inOrder.stream()
                .findFirst()
                .filter(first -> bytes == 0 || bytes + first.size() <= MOST_BYTES)
                .or(() -> inOrder.stream().filter(job -> job.size() <= SMALL).findFirst());
    }

    private int share(Waiting job) {
        return inWork.getOrDefault(job.campaign(), 0);
    }

    private boolean hasRoomToWait() {
        return waiting.size() < MOST_WAITING
                && waiting.stream().mapToLong(Waiting::size).sum() < MOST_WAITING_BYTES;
    }
}

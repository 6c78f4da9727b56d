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
final class FairJobQueue {
    static final int MAX_JOBS = 12;
    /** The bytes of the large jobs that may be in work at once. Reading a job takes about ten times its size in heap. */
    static final long MAX_BYTES = 12L << 20;
    /** A job of at most this many bytes starts however large the jobs in work are. */
    static final int SMALL = 256 << 10;

    static final int MAX_WAITING = 128;
    static final long MAX_WAITING_BYTES = 32L << 20;

    private static final int SLOTS_KEPT_FOR_IDLE_CAMPAIGNS = 2;

    private record Waiting(String campaign, int size, Runnable start) {}

    /** With this many jobs in work the processors are full, and only a campaign that has none gets another. */
    private final int busy;

    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<String, Integer> inWork = new HashMap<>();
    private final List<CompletableFuture<Void>> readers = new ArrayList<>();
    private int jobs;
    private long bytes;
    private boolean closed;

    FairJobQueue(int processors) {
        // There is one job more than processors, since a job also waits for Kafka to take its report.
        busy = Math.min(processors + 1, MAX_JOBS - SLOTS_KEPT_FOR_IDLE_CAMPAIGNS);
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
        startWaitingJobs();
        return room;
    }

    synchronized void leave(String campaign, int size) {
        jobs--;
        bytes -= weight(size);
        inWork.computeIfPresent(campaign, (same, count) -> count == 1 ? null : count - 1);
        startWaitingJobs();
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

    private void startWaitingJobs() {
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
                .filter(job -> jobs < (share(job) == 0 ? MAX_JOBS : busy))
                .sorted(Comparator.comparingInt(this::share))
                .toList();
        // Only small jobs pass one that waits for memory, or it might wait for ever.
        return inOrder.stream()
                .findFirst()
                .filter(first -> bytes == 0 || bytes + first.size() <= MAX_BYTES)
                .or(() -> inOrder.stream().filter(job -> job.size() <= SMALL).findFirst());
    }

    private int share(Waiting job) {
        return inWork.getOrDefault(job.campaign(), 0);
    }

    private boolean hasRoomToWait() {
        return waiting.size() < MAX_WAITING
                && waiting.stream().mapToLong(Waiting::size).sum() < MAX_WAITING_BYTES;
    }
}

package org.phasewalk.worker.sim;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/** Limits the jobs in work by their number and by the size of their records, first come first served. */
final class Admission {
    /** More than the orchestrator sends of one campaign at a time, so that a slow campaign leaves room for others. */
    static final int MOST_JOBS = 12;
    /** Reading a job takes about ten times its size. */
    static final long MOST_BYTES = 12L << 20;
    /** Jobs this small are let in whatever the others weigh. */
    static final int SMALL = 256 << 10;

    private record Waiting(int bytes, CompletableFuture<Void> turn) {}

    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private int jobs;
    private long bytes;
    private boolean closed;

    /** Completes when there is room. A job of any size finds it once no other large job is in work. */
    synchronized CompletableFuture<Void> admit(int size) {
        CompletableFuture<Void> turn = new CompletableFuture<>();
        waiting.add(new Waiting(weight(size), turn));
        letIn();
        return turn;
    }

    synchronized void leave(int size) {
        jobs--;
        bytes -= weight(size);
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
        while (!closed && !waiting.isEmpty() && hasRoomFor(waiting.element().bytes())) {
            Waiting next = waiting.remove();
            jobs++;
            bytes += next.bytes();
            next.turn().complete(null);
        }
    }

    private boolean hasRoomFor(int weight) {
        return jobs < MOST_JOBS && (weight == 0 || bytes == 0 || bytes + weight <= MOST_BYTES);
    }
}

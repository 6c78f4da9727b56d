package org.phasewalk.standin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Every accepted job, oldest first. */
final class JobQueue {
    private final List<QueuedJob> jobs = new CopyOnWriteArrayList<>();

    QueuedJob add(Order order, Instant listedFrom) {
        QueuedJob job = new QueuedJob(order, listedFrom);
        jobs.add(job);
        return job;
    }

    List<QueuedJob> all() {
        return List.copyOf(jobs);
    }

    QueuedJob get(String id) {
        Optional<QueuedJob> found =
                jobs.stream().filter(job -> job.id().equals(id)).findFirst();
        return found.orElseThrow(() -> Rejection.notFound("The job " + id));
    }

    long length(StandInDevice device) {
        return jobs.stream()
                .filter(job -> job.isPending() && job.order().backend().equals(device.name()))
                .count();
    }

    void cancel(String id) {
        if (!get(id).end("Cancelled", null, List.of(), 0)) {
            throw new Rejection(409, 1234, "The job has ended and cannot be cancelled.");
        }
    }
}

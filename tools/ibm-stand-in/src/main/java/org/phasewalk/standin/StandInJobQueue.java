package org.phasewalk.standin;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Every accepted job, oldest first. */
final class StandInJobQueue {
    private final List<StandInJob> jobs = new CopyOnWriteArrayList<>();

    StandInJob add(StandInJobRequest request, Instant listedFrom) {
        StandInJob job = new StandInJob(request, listedFrom);
        jobs.add(job);
        return job;
    }

    List<StandInJob> all() {
        return List.copyOf(jobs);
    }

    StandInJob get(String id) {
        Optional<StandInJob> found =
                jobs.stream().filter(job -> job.id().equals(id)).findFirst();
        return found.orElseThrow(() -> StandInException.notFound("The job " + id));
    }

    long length(StandInDevice device) {
        return device.jobsOfOthers()
                + jobs.stream()
                        .filter(job ->
                                job.isPending() && job.request().backend().equals(device.name()))
                        .count();
    }

    void cancel(String id) {
        if (!get(id).end("Cancelled", null, List.of(), 0)) {
            throw new StandInException(409, 1234, "The job has ended and cannot be cancelled.");
        }
    }
}

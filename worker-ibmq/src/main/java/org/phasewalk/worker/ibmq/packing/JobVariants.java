package org.phasewalk.worker.ibmq.packing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.phasewalk.schema.Job;

/** The devices on which a job's executions may run. */
public final class JobVariants {
    private JobVariants() {}

    /** The job's own device and its alternatives, less any that must not be used. */
    public static List<Job.Variant> of(Job job) {
        Job.Variant own = new Job.Variant(
                Objects.requireNonNullElse(job.device(), ""),
                job.compilation(),
                job.qasm(),
                job.tiles(),
                Objects.requireNonNullElse(job.share(), 1.0));
        return Stream.concat(
                        Stream.of(own), Objects.requireNonNullElse(job.alternatives(), List.<Job.Variant>of()).stream())
                .filter(variant -> variant.share() > 0)
                .toList();
    }

    public static int tiles(Job.Variant variant) {
        return variant.tiles() == null ? 1 : Math.max(1, variant.tiles().size());
    }
}

package org.phasewalk.orchestrator.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Job;
import org.phasewalk.stochastic.amplitude.Amplification;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * Tells a hardware worker which of a job's circuits belong together, so that any part of the job that it runs is of use by
 * itself. The worker learns nothing else of their purposes.
 */
final class CircuitFamilies {
    private record Subject(Purpose.Kind kind, List<Double> frequency, double shift, int series) {}

    private record Family(
            Subject subject,
            Purpose.Kind kind,
            Purpose.Axis axis,
            boolean folded,
            @Nullable Amplification amplification) {}

    private final Map<Subject, Integer> probes = new HashMap<>();
    private final Map<Family, Integer> families = new HashMap<>();

    /** The binding with its family and its probe, which are numbered in the order in which they first occur. */
    Job.Binding label(Job.Binding binding, Purpose purpose) {
        Purpose.Check check = purpose.check();
        Subject subject = new Subject(
                check == null ? purpose.kind() : check.of(), purpose.frequency(), purpose.shift(), purpose.series());
        Family family = new Family(subject, purpose.kind(), purpose.axis(), purpose.folded(), purpose.amplification());
        Integer probe = switch (purpose.kind()) {
            case NAMED, SERIES, CHECK -> probes.computeIfAbsent(subject, first -> probes.size());
            case REFERENCE, READOUT -> null;
        };
        return new Job.Binding(
                binding.circuit(),
                binding.qasm(),
                binding.values(),
                binding.shots(),
                binding.skip(),
                families.computeIfAbsent(family, first -> families.size()),
                probe);
    }
}

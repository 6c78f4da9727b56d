package org.phasewalk.stochastic.planning;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.mitigation.Scheme;

/**
 * Packs experiments into jobs, and gives each job on a device its own mitigation circuits. A job's circuits are made
 * when it is asked for, so a large plan stays small.
 */
final class SamplingJobs extends AbstractList<List<PlannedCircuit>> {
    private static final int MAX_EXECUTIONS = 4096;
    /** Keeps a job and its mitigation circuits within one provider job, so that they run under one calibration. */
    private static final long MAX_HARDWARE_SHOTS = 4_000_000;
    /** The fewest shots of a mitigation circuit with which one job's correction is usable by itself. */
    private static final long MIN_MITIGATION_SHOTS = 256;

    /** How many copies of one kind of mitigation circuit a job runs, and the shots of each. */
    private record Copies(MitigationCircuits kind, int count, long shots) {}

    private record Job(int firstId, List<ProbeExperiment> experiments, List<Copies> mitigation) {}

    private final SamplingCircuits circuits;
    private final Scheme scheme;
    private final ShotAllocation allocation;
    private final long maxShotsPerCircuit;
    private final List<Job> jobs = new ArrayList<>();
    private final int round;
    private int nextId;

    /** @param maxProbes the most probes in one job, which is about what a worker runs in a second */
    SamplingJobs(
            SamplingCircuits circuits, Scheme scheme, ShotAllocation allocation, int maxProbes, SamplingRound round) {
        this.round = round.number();
        nextId = round.firstId();
        this.circuits = circuits;
        this.scheme = scheme;
        this.allocation = allocation;
        ShotGranularity granularity = allocation.granularity();
        long perExecution = granularity.shotsPerExecution();
        long maxShots = granularity.whole()
                ? Math.min(MAX_HARDWARE_SHOTS, MAX_EXECUTIONS * perExecution)
                : MAX_EXECUTIONS * perExecution;
        // Where the user set each circuit's shots, a circuit is cut only to keep a job's report within bounds.
        maxShotsPerCircuit =
                allocation.correctionShots() == 0 ? MAX_EXECUTIONS * perExecution : granularity.rounded(maxShots / 8);
        List<ProbeExperiment> slices = allocation.experiments().stream()
                .<ProbeExperiment>mapMulti(
                        (experiment, sink) -> slices(experiment).forEach(sink))
                .toList();
        long total = allocation.experimentShots();
        int first = 0;
        long shots = 0;
        for (int next = 0; next < slices.size(); next++) {
            long more = slices.get(next).shots();
            if (next > first && (next - first == maxProbes || (shots + more) * levels().size() > maxShots)) {
                add(slices.subList(first, next), (double) shots / total);
                first = next;
                shots = 0;
            }
            shots += more;
        }
        if (!slices.isEmpty()) {
            add(slices.subList(first, slices.size()), (double) shots / total);
        }
        Limits.CIRCUITS.check("estimate", nextId);
    }

    private List<ProbeExperiment> slices(ProbeExperiment experiment) {
        long count = ShotGranularity.ceiling(Math.max(experiment.shotsX(), experiment.shotsY()), maxShotsPerCircuit);
        if (count == 1) {
            return List.of(experiment);
        }
        List<ProbeExperiment> slices = new ArrayList<>();
        for (long slice = 0; slice < count; slice++) {
            slices.add(new ProbeExperiment(
                    experiment.probe(),
                    experiment.named(),
                    experiment.series(),
                    part(experiment.shotsX(), slice, count),
                    part(experiment.shotsY(), slice, count)));
        }
        return slices;
    }

    private long part(long shots, long slice, long count) {
        return allocation.granularity().rounded(Math.max(1, shots / count + (slice < shots % count ? 1 : 0)));
    }

    private void add(List<ProbeExperiment> experiments, double share) {
        List<Copies> mitigation = circuits.all().size() == 1
                ? List.of()
                : MitigationCircuits.runUnder(scheme).stream()
                        .map(kind -> copies(kind, experiments, share))
                        .toList();
        jobs.add(new Job(nextId, experiments, mitigation));
        nextId += 2 * experiments.size() * levels().size();
        for (Copies copies : mitigation) {
            nextId += copies.count() * copies.kind().purposes(1, levels()).size();
        }
    }

    /**
     * Sizes one kind of mitigation circuit for a job that has this share of the experiments' shots. The circuits of a
     * correction that was not chosen get enough shots for a later analysis to apply it.
     */
    private Copies copies(MitigationCircuits kind, List<ProbeExperiment> experiments, double share) {
        long most = experiments.stream()
                .mapToLong(experiment -> Math.max(experiment.shotsX(), experiment.shotsY()))
                .max()
                .orElseThrow();
        if (allocation.correctionShots() == 0) {
            return new Copies(kind, kind.copies().applyAsInt(experiments.size()), most);
        }
        double needed = Math.max(
                MIN_MITIGATION_SHOTS,
                kind.correction() == scheme.correction() ? share * allocation.correctionShots() : most / 8.0);
        int count = (int) Math.ceil(needed / maxShotsPerCircuit);
        return new Copies(kind, count, allocation.granularity().atLeast(needed / count));
    }

    private List<Boolean> levels() {
        return scheme.extrapolates() ? List.of(false, true) : List.of(false);
    }

    /** The shots of every circuit of every job. */
    long shots() {
        return stream().flatMap(List::stream).mapToLong(PlannedCircuit::shots).sum();
    }

    /** The shots, over all jobs, of each circuit of the chosen correction. */
    long correctionShots() {
        return jobs.stream()
                .flatMap(job -> job.mitigation().stream())
                .filter(copies -> copies.kind().correction() == scheme.correction())
                .mapToLong(copies -> copies.count() * copies.shots())
                .sum();
    }

    @Override
    public int size() {
        return jobs.size();
    }

    @Override
    public List<PlannedCircuit> get(int index) {
        Job job = jobs.get(index);
        List<PlannedCircuit> planned = new ArrayList<>();
        for (ProbeExperiment experiment : job.experiments()) {
            Purpose.Kind kind = experiment.named() ? Purpose.Kind.NAMED : Purpose.Kind.SERIES;
            for (boolean folded : levels()) {
                for (Purpose.Axis axis : Purpose.Axis.values()) {
                    Purpose purpose = new Purpose(
                            kind,
                            experiment.probe().frequency(),
                            experiment.probe().shift(),
                            axis,
                            folded,
                            null,
                            experiment.series(),
                            round);
                    planned.add(circuits.bind(
                            job.firstId() + planned.size(),
                            purpose,
                            axis == Purpose.Axis.X ? experiment.shotsX() : experiment.shotsY()));
                }
            }
        }
        for (Copies copies : job.mitigation()) {
            for (Purpose purpose : copies.kind().purposes(copies.count(), levels())) {
                planned.add(circuits.bind(job.firstId() + planned.size(), purpose, copies.shots()));
            }
        }
        return planned;
    }
}

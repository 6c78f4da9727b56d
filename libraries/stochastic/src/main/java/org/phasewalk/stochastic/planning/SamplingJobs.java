package org.phasewalk.stochastic.planning;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.request.Safeguards;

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

    /** Beyond this many circuits in a first round, twirls and checks that were not asked for are not worth their storage. */
    private static final int MAX_CIRCUITS_BY_DEFAULT = 200_000;

    private final SamplingContext context;
    private final ShotAllocation allocation;
    private final ShotDivision division;
    private final long maxShotsPerCircuit;
    private final List<SamplingJob> jobs = new ArrayList<>();
    private final int round;
    private int nextId;
    private int nextReferenceTwirl;

    SamplingJobs(SamplingContext context, ShotAllocation allocation, SamplingRound round) {
        this.round = round.number();
        nextId = round.firstId();
        this.context = context;
        this.allocation = allocation;
        ShotGranularity granularity = allocation.granularity();
        int probes = allocation.experiments().size();
        long total = allocation.experimentShots();
        double meanShots = total / (2.0 * Math.max(1, probes));
        division = new ShotDivision(
                context.safeguards(),
                context.jobSize().parts(meanShots, probes),
                context.jobSize().checks(meanShots, probes),
                granularity.rounded(1));
        long perExecution = granularity.shotsPerExecution();
        long maxShots = maxShots(perExecution);
        // Where the user set each circuit's shots, a circuit is cut only to keep a job's report within bounds.
        maxShotsPerCircuit =
                allocation.correctionShots() == 0 ? MAX_EXECUTIONS * perExecution : granularity.rounded(maxShots / 8);
        List<ProbeExperiment> slices = allocation.experiments().stream()
                .<ProbeExperiment>mapMulti(
                        (experiment, sink) -> slices(experiment).forEach(sink))
                .toList();
        int maxProbes = context.jobSize().probes(division);
        long maxExperimentShots = context.safeguards().check() ? maxShots * 2 / 3 : maxShots;
        int first = 0;
        long shots = 0;
        for (int next = 0; next < slices.size(); next++) {
            long more = slices.get(next).shots();
            if (next > first && (next - first == maxProbes || (shots + more) * context.levels() > maxExperimentShots)) {
                add(slices.subList(first, next), (double) shots / total, slices.size());
                first = next;
                shots = 0;
            }
            shots += more;
        }
        if (!slices.isEmpty()) {
            add(slices.subList(first, slices.size()), (double) shots / total, slices.size());
        }
        requireWithinLimits();
    }

    private long maxShots(long perExecution) {
        return allocation.granularity().whole()
                ? Math.min(MAX_HARDWARE_SHOTS, MAX_EXECUTIONS * perExecution)
                : MAX_EXECUTIONS * perExecution;
    }

    private void requireWithinLimits() {
        Safeguards safeguards = context.safeguards();
        boolean dividedByDefault = (safeguards.twirls() && !safeguards.suppressionStated())
                || (safeguards.check() && !safeguards.checkStated());
        if (round == 0 && dividedByDefault && nextId > MAX_CIRCUITS_BY_DEFAULT) {
            throw new InvalidRequestException(
                    "estimate",
                    String.format(
                            Locale.ROOT,
                            "%,d circuits is over the %,d that a default may take",
                            nextId,
                            MAX_CIRCUITS_BY_DEFAULT));
        }
        Limits.CIRCUITS.check("estimate", nextId);
    }

    private List<ProbeExperiment> slices(ProbeExperiment experiment) {
        long count = ShotGranularity.ceiling(Math.max(experiment.shotsX(), experiment.shotsY()), maxShotsPerCircuit);
        if (count == 1 && allocation.granularity().rounded(experiment.shotsX()) == experiment.shotsX()) {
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

    /** @param probes those of all the jobs */
    private void add(List<ProbeExperiment> experiments, double share, int probes) {
        List<SamplingJob.Copies> mitigation = context.circuits().onDevice()
                ? MitigationCircuits.runUnder(context.scheme()).stream()
                        .map(kind -> copies(kind, experiments, share, probes))
                        .toList()
                : List.of();
        SamplingJob job = new SamplingJob(
                nextId,
                round,
                context.scheme().extrapolates() ? List.of(false, true) : List.of(false),
                division,
                experiments,
                mitigation);
        jobs.add(job);
        nextId += job.circuits();
        nextReferenceTwirl += mitigation.stream()
                .filter(copies -> copies.kind().isTwirled())
                .mapToInt(copies -> copies.twirls(division))
                .max()
                .orElse(0);
    }

    /**
     * Sizes one kind of mitigation circuit for a job that has this share of the experiments' shots. The circuits of a
     * correction that was not chosen get enough shots for a later analysis to apply it.
     */
    private SamplingJob.Copies copies(
            MitigationCircuits kind, List<ProbeExperiment> experiments, double share, int probes) {
        long most = experiments.stream()
                .mapToLong(experiment -> Math.max(experiment.shotsX(), experiment.shotsY()))
                .max()
                .orElseThrow();
        if (allocation.correctionShots() > 0) {
            return copiesOf(
                    kind,
                    Math.max(
                            MIN_MITIGATION_SHOTS,
                            kind.correction() == context.scheme().correction()
                                    ? share * allocation.correctionShots()
                                    : most / 8.0));
        }
        // Twirls and checks make jobs smaller. Each then takes its share of what a whole job would run, since an
        // analysis pools them.
        long fitting = Math.max(1, maxShots(context.limit()) / (2 * most * context.levels()));
        int undivided =
                (int) Math.min(fitting, Math.min(probes, context.jobSize().probes()));
        boolean whole = !context.safeguards().dividesShots()
                || (!context.safeguards().twirls() && experiments.size() >= undivided);
        if (whole) {
            return new SamplingJob.Copies(kind, kind.copies().applyAsInt(experiments.size()), most, 0);
        }
        double needed = (double) most * kind.copies().applyAsInt(undivided) * experiments.size() / undivided;
        return copiesOf(kind, Math.max((double) Math.min(most, MIN_MITIGATION_SHOTS), needed));
    }

    private SamplingJob.Copies copiesOf(MitigationCircuits kind, double needed) {
        int count = (int) Math.ceil(needed / maxShotsPerCircuit);
        long shots = allocation.granularity().rounded((long) Math.ceil(needed / count));
        return new SamplingJob.Copies(kind, count, shots, nextReferenceTwirl);
    }

    /** The shots of every circuit of every job. */
    long shots() {
        return jobs.stream()
                .flatMap(job -> job.slots().stream())
                .mapToLong(SamplingJob.Slot::shots)
                .sum();
    }

    /** The shots, over all jobs, of each circuit of the chosen correction. */
    long correctionShots() {
        return jobs.stream()
                .flatMap(job -> job.mitigation().stream())
                .filter(copies -> copies.kind().correction() == context.scheme().correction())
                .mapToLong(copies -> copies.count() * copies.shots())
                .sum();
    }

    /** The jobs before their circuits are bound. */
    List<SamplingJob> unbound() {
        return jobs;
    }

    @Override
    public int size() {
        return jobs.size();
    }

    @Override
    public List<PlannedCircuit> get(int index) {
        SamplingJob job = jobs.get(index);
        List<PlannedCircuit> planned = new ArrayList<>();
        for (SamplingJob.Slot slot : job.slots()) {
            int id = job.firstId() + planned.size();
            planned.add(
                    slot.path() == null
                            ? context.circuits().bind(id, slot.purpose(), slot.shots())
                            : context.circuits().bindCheck(id, slot.purpose(), slot.path(), slot.shots()));
        }
        return planned;
    }
}

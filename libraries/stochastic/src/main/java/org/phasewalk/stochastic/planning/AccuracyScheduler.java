package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.mitigation.internal.CorrectionModel;

/** Schedules one round of a request that gives an accuracy: the fewest shots whose forecast meets every target's error. */
final class AccuracyScheduler {
    private static final int ATTEMPTS = 8;

    /** The smallest ratio of a probe's X and Y shots under a correction that rotates the phase, which mixes the two. */
    private static final double ROTATED_BALANCE = 0.25;

    private static final double BALANCE = 1 / 32.0;

    /** Shots for each circuit of a correction, at unit gain and on each tile, below which the gain itself is too uncertain. */
    private static final double MIN_CORRECTION_SHOTS = 1000;

    private final SamplingContext context;
    private final SamplingRound round;
    private final List<NamedProbes> named;
    private final List<SeriesGroup> groups;
    private final List<SeriesDesign> designs;

    /**
     * @param named the probes that the request names, if this round is to run them
     * @throws OutOfReachException if no series is close enough to some function
     */
    AccuracyScheduler(SamplingContext context, SamplingRound round, List<NamedProbes> named, List<SeriesGroup> groups) {
        this.context = context;
        this.round = round;
        this.named = named.stream().map(NamedProbes::withoutConjugates).toList();
        this.groups = groups;
        if (MIN_CORRECTION_SHOTS * overhead() > context.maxShots()) {
            throw new InvalidRequestException(
                    "accuracy",
                    String.format(
                            Locale.ROOT,
                            "cannot be promised: the device's noise leaves an expected signal of %.2g, too weak for any accuracy; use fewer steps, another device or less mitigation",
                            context.noise().signal()));
        }
        double balance = CorrectionModel.of(context.scheme().correction()).rotatesPhase() ? ROTATED_BALANCE : BALANCE;
        designs = groups.stream()
                .map(group -> SeriesDesign.of(group, context.z(), context.maxShots() / overhead(), balance))
                .toList();
    }

    /** How many shots have to run, at worst, to match one noiseless and unmitigated shot. */
    private double overhead() {
        return context.noise().amplification()
                * context.levels()
                * (context.noise().sharedWeight() > 0 ? 8 : 1);
    }

    /** @throws OutOfReachException if that would take more shots than a campaign may have */
    SamplingSchedule schedule() {
        Map<Integer, Double> shotsByPosition = new HashMap<>();
        double experiment = 0;
        double leverage = 0;
        for (SeriesDesign design : designs) {
            shotsByPosition.merge(design.limiting(), design.shares().shots(), Double::sum);
            experiment += design.shares().shots();
            leverage = Math.max(leverage, design.leverage());
        }
        for (NamedProbes probes : named) {
            shotsByPosition.merge(probes.position(), 2 * probes.probes().size() * needed(probes), Double::sum);
            experiment += 2 * probes.probes().size() * needed(probes);
            leverage = Math.max(leverage, context.z() * probes.amplitude() / context.error(probes));
        }
        int costliest = Collections.max(shotsByPosition.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        // With N shots of experiments and R of each of four correction circuits, the variance is D/N + K/R. The total
        // N + 4R is least when N and 4R are in the ratio √D to √(4K).
        double alone = context.noise().sharedWeight() * leverage * leverage;
        double ratio = experiment == 0 ? 0 : Math.sqrt(4 * alone / experiment);
        double perExperiment = 1 + ratio;
        double correction = alone == 0 ? 0 : alone * (1 + 1 / ratio);
        double scale = 1.005 * context.noise().amplification();
        for (int attempt = 0; ; attempt++) {
            double correcting = context.noise().sharedWeight() == 0
                    ? 1
                    : scale * Math.max(MIN_CORRECTION_SHOTS * context.tiles(), correction);
            requireWithinLimit((scale * perExperiment * experiment + 4 * correcting) * context.levels(), costliest);
            SamplingSchedule schedule = schedule(scale * perExperiment, experiment, (long) Math.ceil(correcting));
            ErrorForecast.Outlook worst = schedule.forecast().worst();
            if (worst.excess() <= 1) {
                return schedule;
            }
            if (attempt == ATTEMPTS - 1) {
                throw new OutOfReachException(
                        OutOfReachException.Obstacle.SERIES,
                        worst.position(),
                        worst.ratio(),
                        "the series that serves its other points best stays further than that from one of them");
            }
            scale *= worst.excess() * worst.excess() * (1.005 + 0.02 * attempt * attempt);
        }
    }

    private void requireWithinLimit(double shots, int costliest) {
        if (!(shots <= context.maxShots())) {
            throw new OutOfReachException(
                    OutOfReachException.Obstacle.SHOTS,
                    costliest,
                    Math.sqrt(shots / context.maxShots()),
                    String.format(
                            Locale.ROOT,
                            "that would take about %.2g shots, and a campaign may have %,.0f",
                            shots,
                            context.maxShots()));
        }
    }

    /** The shots n of each named circuit at which the half-width, z·norm/√n + largest/n, equals the error wanted. */
    private double needed(NamedProbes probes) {
        double spread = context.z() * probes.norm();
        double error = context.error(probes);
        return Math.pow((spread + Math.sqrt(spread * spread + 4 * error * probes.largest())) / (2 * error), 2);
    }

    private SamplingSchedule schedule(double scale, double unscaled, long correctionShots) {
        int probes = designs.stream()
                        .mapToInt(design -> design.frequencies().pairs())
                        .sum()
                + named.stream().mapToInt(each -> each.probes().size()).sum();
        ShotGranularity granularity = round.isFirst()
                ? context.granularityFor(scale * unscaled / (2 * probes), probes)
                : new ShotGranularity(context.limit(), context.hardware());
        List<ScheduledSeries> series = new ArrayList<>();
        for (SeriesDesign design : designs) {
            SeriesGroup group = groups.get(series.size());
            double shots = scale * design.shares().shots();
            series.add(ScheduledSeries.of(
                    round.label(group, series.size()),
                    group,
                    design.frequencies(),
                    circuit -> granularity.atLeast(shots * design.shares().of(circuit))));
        }
        ToLongFunction<NamedProbes> namedShots = each -> granularity.atLeast(scale * needed(each));
        List<ProbeExperiment> experiments = ProbeExperiment.ofNamed(named, namedShots);
        series.forEach(each ->
                experiments.addAll(round.stillToRun(each, context.noise().amplification(), granularity)));
        SamplingJobs jobs = context.jobs(new ShotAllocation(experiments, correctionShots, granularity), round);
        return new SamplingSchedule(
                jobs,
                granularity,
                new ErrorForecast(
                        context,
                        series,
                        named,
                        namedShots,
                        Math.max(jobs.correctionShots(), jobs.isEmpty() ? correctionShots : 0)));
    }
}

package org.phasewalk.stochastic.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.mitigation.internal.CorrectionModel;

/** Schedules a request that gives an accuracy: the fewest shots whose forecast meets it, or a refusal. */
final class AccuracyScheduler {
    private static final double MAX_SHOTS = 1e10;
    private static final int ATTEMPTS = 8;
    /** The smallest ratio of a probe's X and Y shots under a correction that rotates the phase, which mixes the two. */
    private static final double ROTATED_BALANCE = 0.25;

    private static final double BALANCE = 1 / 32.0;
    /** Shots for each circuit of a correction, at unit gain, below which the gain itself is too uncertain. */
    private static final double MIN_CORRECTION_SHOTS = 1000;
    /** The accuracy that a refusal offers is this much coarser than the best that is estimated to be reachable. */
    private static final double OFFER_MARGIN = 1.1;

    private static final int OFFERS = 4;

    private sealed interface Attempt {
        record Met(SamplingSchedule schedule) implements Attempt {}

        /** The accuracy cannot be met; {@code reach} is about the half-width that the most shots allowed would give. */
        record Missed(double reach) implements Attempt {}
    }

    private final SamplingContext context;
    private final double error;
    private final double maxShots;
    private final Optional<AccuracySearch.Design> design;

    AccuracyScheduler(SamplingContext context, double error) {
        this.context = context;
        this.error = error;
        maxShots = Math.min(MAX_SHOTS, SamplingSchedule.MAX_EXECUTIONS / 4.0 * context.limit());
        double balance = CorrectionModel.of(context.scheme().correction()).rotatesPhase() ? ROTATED_BALANCE : BALANCE;
        design = context.seriesTargets().all().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new AccuracySearch(context.goals().domain(), error, context.z(), maxShots / overhead(), balance)
                                .best(context.seriesTargets()));
    }

    /** How many shots have to run, at worst, to match one noiseless and unmitigated shot. */
    private double overhead() {
        return context.noise().amplification()
                * context.levels()
                * (context.noise().sharedWeight() > 0 ? 8 : 1);
    }

    /** A refusal offers an accuracy that has been tried, so that asking for it succeeds. */
    SamplingSchedule schedule() {
        Attempt first = attempt();
        if (first instanceof Attempt.Met met) {
            return met.schedule();
        }
        String subject = design.filter(found -> !found.resolves())
                .map(found -> Goals.field(found.limiting()))
                .orElse("this request");
        String reason = "±%s cannot be promised for %s: ".formatted(Decimals.text(error), subject);
        if (MIN_CORRECTION_SHOTS * overhead() > maxShots) {
            throw new InvalidRequestException(
                    "accuracy",
                    reason
                            + String.format(
                                    Locale.ROOT,
                                    "the device's noise leaves an expected signal of %.2g, too weak for any accuracy; use fewer steps, another device or less mitigation",
                                    context.noise().signal()));
        }
        double offer = error;
        Attempt last = first;
        for (int tried = 0; tried < OFFERS && last instanceof Attempt.Missed missed; tried++) {
            offer = new BigDecimal(Math.min(1e300, OFFER_MARGIN * missed.reach()))
                    .round(new MathContext(2, RoundingMode.UP))
                    .doubleValue();
            last = new AccuracyScheduler(context, offer).attempt();
        }
        throw new InvalidRequestException(
                "accuracy",
                reason
                        + String.format(
                                Locale.ROOT,
                                "the best that the planner can reach, within %,.0f shots, is ±%s. Ask for that, or give shots and take the interval that the counts allow",
                                maxShots,
                                Decimals.text(offer)));
    }

    private Attempt attempt() {
        if (design.isPresent() && !design.get().resolves()) {
            return new Attempt.Missed(design.get().reach());
        }
        double experiment = design.map(found -> found.shares().shots()).orElse(0.0);
        double leverage = design.map(AccuracySearch.Design::leverage).orElse(0.0);
        for (NamedProbes named : context.named()) {
            experiment += 2 * named.probes().size() * needed(named);
            leverage = Math.max(leverage, context.z() * named.amplitude() / error);
        }
        // With N shots of experiments and R of each of four correction circuits, the variance is D/N + K/R. The total N
        // + 4R is least when N and 4R are in the ratio √D to √(4K).
        double alone = context.noise().sharedWeight() * leverage * leverage;
        double ratio = experiment == 0 ? 0 : Math.sqrt(4 * alone / experiment);
        double perExperiment = 1 + ratio;
        double correction = alone == 0 ? 0 : alone * (1 + 1 / ratio);
        double scale = 1.005 * context.noise().amplification();
        double widest = error;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double correcting =
                    context.noise().sharedWeight() == 0 ? 1 : scale * Math.max(MIN_CORRECTION_SHOTS, correction);
            double total = (scale * perExperiment * experiment + 4 * correcting) * context.levels();
            if (!(total <= maxShots)) {
                return new Attempt.Missed(error * Math.sqrt(total / maxShots));
            }
            SamplingSchedule schedule = schedule(scale * perExperiment, experiment, (long) Math.ceil(correcting));
            double excess = schedule.forecast().budgets().stream()
                    .mapToDouble(this::excess)
                    .max()
                    .orElseThrow();
            if (excess <= 1) {
                return new Attempt.Met(schedule);
            }
            widest = schedule.forecast().budgets().stream()
                    .mapToDouble(ErrorBudget::halfWidth)
                    .max()
                    .orElseThrow();
            scale *= excess * excess * (1.005 + 0.02 * attempt * attempt);
        }
        return new Attempt.Missed(widest);
    }

    /**
     * The factor by which the noise exceeds what the accuracy leaves for it. It is capped at two, because more shots
     * also reduce the series' error.
     */
    private double excess(ErrorBudget budget) {
        double room = error - budget.series() - budget.tail();
        return room <= 0 ? 2 : Math.min(2, (budget.shotNoise() + budget.mitigation()) / room);
    }

    /** The shots n of each named circuit at which the half-width, z·norm/√n + largest/n, equals the error wanted. */
    private double needed(NamedProbes named) {
        double spread = context.z() * named.norm();
        return Math.pow((spread + Math.sqrt(spread * spread + 4 * error * named.largest())) / (2 * error), 2);
    }

    private SamplingSchedule schedule(double scale, double unscaled, long correctionShots) {
        int probes = design.map(found -> found.frequencies().pairs()).orElse(0)
                + context.named().stream()
                        .mapToInt(named -> named.probes().size())
                        .sum();
        ShotGranularity granularity =
                ShotGranularity.forMean(scale * unscaled / (2 * probes), context.limit(), context.hardware());
        List<ProbeExperiment> series = new ArrayList<>();
        design.ifPresent(found -> {
            double shots = scale * found.shares().shots();
            for (int pair = 0; pair < found.frequencies().pairs(); pair++) {
                series.add(new ProbeExperiment(
                        new Probe(found.frequencies().vectors().get(pair), 0),
                        false,
                        granularity.atLeast(shots * found.shares().ofX(pair)),
                        granularity.atLeast(shots * found.shares().ofY(pair))));
            }
        });
        ToLongFunction<NamedProbes> namedShots = named -> granularity.atLeast(scale * needed(named));
        List<ProbeExperiment> experiments = ProbeExperiment.ofNamed(context.named(), namedShots);
        experiments.addAll(series);
        SamplingJobs jobs = context.jobs(new ShotAllocation(experiments, correctionShots, granularity));
        return new SamplingSchedule(
                jobs, granularity, new ErrorForecast(context, series, namedShots, jobs.correctionShots()));
    }
}

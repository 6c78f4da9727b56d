package org.phasewalk.stochastic.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.NamedFrequency;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Profile;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/** The widest interval that each quantity can get from given shots. It runs the fits that the analysis will run. */
final class ErrorForecast {
    /**
     * How one mean stands against its error.
     *
     * @param ratio its half-width over its error
     * @param excess the factor by which its noise exceeds what the error leaves for it. It is capped at two, because more
     *     shots also reduce the series' error
     */
    record Outlook(int position, double ratio, double excess) {}

    private final SamplingContext context;
    private final long correctionShots;
    private final Map<Integer, ErrorBudget> budgets = new TreeMap<>();
    private final Map<Integer, Outlook> outlooks = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @param namedShots the shots of each circuit of a quantity that names its frequencies */
    ErrorForecast(
            SamplingContext context,
            List<ScheduledSeries> series,
            List<NamedProbes> named,
            ToLongFunction<NamedProbes> namedShots,
            long correctionShots) {
        this.context = context;
        this.correctionShots = correctionShots;
        double amplification = context.noise().amplification();
        for (NamedProbes probes : named) {
            double shots = (double) namedShots.applyAsLong(probes);
            double deviation = probes.norm() * Math.sqrt(amplification / shots);
            ErrorBudget budget = budget(
                    probes.position(),
                    deviation,
                    probes.largest() / shots,
                    probes.amplitude(),
                    0,
                    NamedFrequency.approximationError(context.request().process()));
            budgets.put(probes.position(), budget);
            judge(probes.position(), budget, context.error(probes));
        }
        series.forEach(this::forecast);
    }

    private void forecast(ScheduledSeries series) {
        SeriesGroup group = series.group();
        List<Channel> channels = series.channels(context.noise().amplification());
        Fitter fitter = new Fitter(group.domain(), channels);
        if (group.technique() == Demand.Technique.STEP) {
            SmoothedStep step = SmoothedStep.measuredBy(group.domain(), channels, context.z())
                    .orElseThrow();
            for (SeriesTarget target : group.targets()) {
                target.fits(step, channels, () -> fitter, Fit.Cost.halfWidth(context.z()))
                        .forEach(fit -> note(target, fit, series.experiments()));
            }
            return;
        }
        for (SeriesTarget target : group.checked()) {
            Profile profile = target.profile();
            Fit fit = fitter.fit(profile, Fit.Cost.halfWidth(context.z()));
            note(target, fit, series.experiments());
            if (context.request().effort().fixedShots().isPresent()
                    && target.mayJump()
                    && fit.bias() > 0.1 * profile.constant().bias()
                    && Bracket.helps(profile, fit, context.z())) {
                warnings.add(
                        Goals.field(target.position())
                                + ": the sum's values lie too close for a series to follow a jump between them."
                                + " The error budget is the worst case; the interval will be as much narrower as the sum proves unlikely to fall near the jump.");
            }
        }
    }

    private void note(SeriesTarget target, Fit fit, List<ProbeExperiment> series) {
        double halfStep = 0;
        for (Combination.Term term : fit.combination().terms()) {
            ProbeExperiment experiment = series.get(term.channel());
            halfStep = Math.max(
                    halfStep,
                    Math.max(Math.abs(term.onX()) / experiment.shotsX(), Math.abs(term.onY()) / experiment.shotsY()));
        }
        ErrorBudget ofMean = budget(
                target.position(), fit.deviation(), halfStep, fit.combination().amplitude(), fit.series(), fit.tail());
        judge(target.position(), ofMean, target.error());
        if (target.demand().leverage() > 0) {
            budgets.merge(
                    target.position(),
                    ofPoint(ofMean, target),
                    BinaryOperator.maxBy(Comparator.comparingDouble(ErrorBudget::halfWidth)));
        }
    }

    /** What a point keeps back from its mean, for smoothing or for its other means, counts as the series' error. */
    private static ErrorBudget ofPoint(ErrorBudget mean, SeriesTarget target) {
        double leverage = target.demand().leverage();
        double keptBack = Math.max(0, target.allowed() - leverage * target.error());
        return new ErrorBudget(
                mean.type(),
                leverage * mean.halfWidth() + keptBack,
                leverage * mean.shotNoise(),
                leverage * mean.series() + keptBack,
                leverage * mean.tail(),
                leverage * mean.mitigation());
    }

    private ErrorBudget budget(
            int position, double deviation, double halfStep, double amplitude, double series, double tail) {
        ExpectedNoise noise = context.noise();
        double shared = noise.sharedWeight() == 0
                ? 0
                : amplitude * Math.sqrt(noise.amplification() * noise.sharedWeight() / correctionShots);
        double shotNoise = context.z() * deviation + halfStep * Math.sqrt(noise.amplification());
        double mitigation = context.z() * (Math.hypot(deviation, shared) - deviation);
        String type = context.request().estimate().get(position).type();
        return new ErrorBudget(
                type,
                Decimals.flushed(shotNoise + series + tail + mitigation),
                shotNoise,
                Decimals.flushed(series),
                Decimals.flushed(tail),
                mitigation);
    }

    private void judge(int position, ErrorBudget budget, double error) {
        double room = error - budget.series() - budget.tail();
        double excess = room <= 0 ? 2 : Math.min(2, (budget.shotNoise() + budget.mitigation()) / room);
        outlooks.merge(
                position,
                new Outlook(position, budget.halfWidth() / error, excess),
                BinaryOperator.maxBy(Comparator.comparingDouble(Outlook::ratio)));
    }

    /** The widest interval of the quantity that is furthest from its accuracy. */
    Outlook worst() {
        return Collections.max(outlooks.values(), Comparator.comparingDouble(Outlook::excess));
    }

    /** The budget of each quantity that the schedule measures, by its position in the request. */
    Map<Integer, ErrorBudget> budgets() {
        return budgets;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}

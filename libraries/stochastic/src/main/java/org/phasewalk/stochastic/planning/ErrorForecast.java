package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Profile;

/** The widest interval that each quantity can get from given shots. It runs the fits that the analysis will run. */
final class ErrorForecast {
    private final SamplingContext context;
    private final long correctionShots;
    private final Map<Integer, ErrorBudget> budgets = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @param namedShots the shots of each circuit of a quantity that names its frequencies */
    ErrorForecast(
            SamplingContext context,
            List<ProbeExperiment> series,
            ToLongFunction<NamedProbes> namedShots,
            long correctionShots) {
        this.context = context;
        this.correctionShots = correctionShots;
        double amplification = context.noise().amplification();
        for (NamedProbes named : context.named()) {
            double shots = (double) namedShots.applyAsLong(named);
            note(
                    named.position(),
                    named.norm() * Math.sqrt(amplification / shots),
                    named.largest() / shots,
                    named.amplitude(),
                    0,
                    0);
        }
        if (!series.isEmpty()) {
            List<Channel> channels = new ArrayList<>();
            series.forEach(experiment -> channels.add(new Channel(
                    experiment.probe(),
                    false,
                    amplification / experiment.shotsX(),
                    amplification / experiment.shotsY())));
            Fitter fitter = new Fitter(context.goals().domain(), channels);
            context.seriesTargets().all().forEach(seriesTarget -> note(seriesTarget, fitter, series));
        }
    }

    private void note(SeriesTarget seriesTarget, Fitter fitter, List<ProbeExperiment> series) {
        Profile profile = new Profile(context.goals().domain(), seriesTarget.integrand());
        Fit fit = fitter.fit(profile, Fit.Cost.halfWidth(context.z()));
        double halfStep = 0;
        for (Combination.Term term : fit.combination().terms()) {
            ProbeExperiment experiment = series.get(term.channel());
            halfStep = Math.max(
                    halfStep,
                    Math.max(Math.abs(term.onX()) / experiment.shotsX(), Math.abs(term.onY()) / experiment.shotsY()));
        }
        note(
                seriesTarget.position(),
                fit.deviation(),
                halfStep,
                fit.combination().amplitude(),
                fit.series(),
                fit.tail());
        if (fit.bias() > 0.1 * profile.constant().bias()
                && Bracket.helps(profile, fit, context.z())
                && context.request().effort().fixedShots().isPresent()) {
            warnings.add(
                    Goals.field(seriesTarget.position())
                            + ": the sum's values lie too close for a series to follow a jump between them."
                            + " The error budget is the worst case; the interval will be as much narrower as the sum proves unlikely to fall near the jump.");
        }
    }

    private void note(int position, double deviation, double halfStep, double amplitude, double series, double tail) {
        ExpectedNoise noise = context.noise();
        double shared = noise.sharedWeight() == 0
                ? 0
                : amplitude * Math.sqrt(noise.amplification() * noise.sharedWeight() / correctionShots);
        double shotNoise = context.z() * deviation + halfStep * Math.sqrt(noise.amplification());
        double mitigation = context.z() * (Math.hypot(deviation, shared) - deviation);
        String type = context.request().estimate().get(position).type();
        budgets.merge(
                position,
                new ErrorBudget(type, shotNoise + series + tail + mitigation, shotNoise, series, tail, mitigation),
                BinaryOperator.maxBy(Comparator.comparingDouble(ErrorBudget::halfWidth)));
    }

    /** One for each quantity, in the request's order. */
    List<ErrorBudget> budgets() {
        return List.copyOf(budgets.values());
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}

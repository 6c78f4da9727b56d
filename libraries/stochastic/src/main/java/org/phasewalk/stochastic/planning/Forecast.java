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
final class Forecast {
    private final Problem problem;
    private final long correctionShots;
    private final Map<Integer, ErrorBudget> budgets = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @param namedShots the shots of each circuit of a quantity that names its frequencies */
    Forecast(Problem problem, List<Experiment> series, ToLongFunction<NamedProbes> namedShots, long correctionShots) {
        this.problem = problem;
        this.correctionShots = correctionShots;
        double amplification = problem.noise().amplification();
        for (NamedProbes named : problem.named()) {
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
            Fitter fitter = new Fitter(problem.goals().domain(), channels);
            problem.demands().all().forEach(demand -> note(demand, fitter, series));
        }
    }

    private void note(Demand demand, Fitter fitter, List<Experiment> series) {
        Profile profile = new Profile(problem.goals().domain(), demand.integrand());
        Fit fit = fitter.fit(profile, Fit.Cost.halfWidth(problem.z()));
        double halfStep = 0;
        for (Combination.Term term : fit.combination().terms()) {
            Experiment experiment = series.get(term.channel());
            halfStep = Math.max(
                    halfStep,
                    Math.max(Math.abs(term.onX()) / experiment.shotsX(), Math.abs(term.onY()) / experiment.shotsY()));
        }
        note(demand.position(), fit.deviation(), halfStep, fit.combination().amplitude(), fit.series(), fit.tail());
        if (fit.bias() > 0.1 * profile.constant().bias()
                && Bracket.helps(profile, fit, problem.z())
                && problem.request().effort().fixedShots().isPresent()) {
            warnings.add(
                    Goals.field(demand.position())
                            + ": the sum's values lie too close for a series to follow a jump between them."
                            + " The error budget is the worst case; the interval will be as much narrower as the sum proves unlikely to fall near the jump.");
        }
    }

    private void note(int position, double deviation, double halfStep, double amplitude, double series, double tail) {
        ExpectedNoise noise = problem.noise();
        double shared = noise.sharedWeight() == 0
                ? 0
                : amplitude * Math.sqrt(noise.amplification() * noise.sharedWeight() / correctionShots);
        double shotNoise = problem.z() * deviation + halfStep * Math.sqrt(noise.amplification());
        double mitigation = problem.z() * (Math.hypot(deviation, shared) - deviation);
        String type = problem.request().estimate().get(position).type();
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

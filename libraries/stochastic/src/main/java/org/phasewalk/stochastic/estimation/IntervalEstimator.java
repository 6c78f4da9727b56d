package org.phasewalk.stochastic.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Integrand;
import org.phasewalk.stochastic.series.Profile;

/** Intervals for means of functions of the sum, from whatever probes were measured. */
final class IntervalEstimator {
    private final Goals goals;
    private final List<PairedMean> means;
    private final double z;
    private final double wanted;
    private final Map<Probe, Integer> byProbe = new HashMap<>();
    private @Nullable Map<List<Double>, Integer> byFrequency;
    private @Nullable Fitter fitter;

    IntervalEstimator(Goals goals, List<PairedMean> means, Effort effort) {
        this.goals = goals;
        this.means = means;
        z = Interval.deviationsFor(effort.confidence());
        wanted = effort.targetError().orElse(0);
        for (int channel = 0; channel < means.size(); channel++) {
            if (means.get(channel).named()) {
                byProbe.put(means.get(channel).probe(), channel);
            }
        }
    }

    /**
     * The term onX·X + onY·Y of a probe, if the probe was measured itself, at another shift, or as its complex
     * conjugate.
     */
    Optional<Combination.Term> term(Probe probe, double onX, double onY) {
        Integer channel = byProbe.get(probe);
        if (channel != null) {
            return Optional.of(new Combination.Term(channel, onX, onY));
        }
        return turned(probe, onX, onY).or(() -> turned(probe.mirrored(), onX, -onY));
    }

    private Optional<Combination.Term> turned(Probe probe, double onX, double onY) {
        return Optional.ofNullable(byFrequency().get(probe.frequency())).map(channel -> {
            double turn = probe.shift() - means.get(channel).probe().shift();
            return new Combination.Term(
                    channel, onX * Math.cos(turn) + onY * Math.sin(turn), onY * Math.cos(turn) - onX * Math.sin(turn));
        });
    }

    private Map<List<Double>, Integer> byFrequency() {
        if (byFrequency == null) {
            byFrequency = new HashMap<>();
            for (int channel = 0; channel < means.size(); channel++) {
                byFrequency.putIfAbsent(means.get(channel).probe().frequency(), channel);
            }
        }
        return byFrequency;
    }

    Interval of(Combination combination) {
        return combination.over(means, z);
    }

    /**
     * The interval for a function's mean, from the series that promises the narrowest. Where no series follows a jump,
     * it comes from two smooth functions that enclose this one.
     */
    Interval of(Integrand integrand) {
        Profile profile = new Profile(goals.domain(), integrand);
        Fit.Cost cost = Fit.Cost.halfWidth(z);
        Fit fit = fitter().fit(profile, cost);
        Optional<Bracket.Fits> bracket = fit.cost(cost) > wanted && !means.isEmpty() && Bracket.helps(profile, fit, z)
                ? Bracket.best(profile, fitter(), cost).filter(found -> found.expectedCost() < fit.cost(cost))
                : Optional.empty();
        return profile.possible(bracket.map(found -> found.over(means, z)).orElseGet(() -> fit.over(means, z)));
    }

    private Fitter fitter() {
        if (fitter == null) {
            fitter = new Fitter(
                    goals.domain(), means.stream().map(PairedMean::channel).toList());
        }
        return fitter;
    }
}

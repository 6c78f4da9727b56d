package org.phasewalk.stochastic.estimation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/**
 * The root-mean-square distance of the measured characteristic function from the exact one, over a campaign's
 * frequencies. A figure is null where there are no counts to give it.
 *
 * @param mitigated under the request's mitigation
 * @param shotNoise what the raw distance would be from shot noise alone
 */
public record Deviation(
        @Nullable Double raw,
        @Nullable Double mitigated,
        @Nullable Double shotNoise) {
    public static Deviation of(Request request, Iterable<Measurement> measurements) {
        Tallies tallies = new Tallies(measurements);
        Corrections uncorrected = new Corrections(tallies, Scheme.RAW, 0);
        Corrections corrected = new Corrections(
                tallies,
                Scheme.of(request.mitigation()),
                Interval.deviationsFor(request.effort().confidence()));
        MeanSquare raw = new MeanSquare();
        MeanSquare mitigated = new MeanSquare();
        MeanSquare noise = new MeanSquare();
        Yardstick.forEach(request.process(), tallies, (key, truth) -> {
            Tally tally = Objects.requireNonNull(tallies.experiments().get(key));
            uncorrected.mean(key).ifPresent(mean -> {
                raw.addDistance(tally, mean, truth);
                noise.addNoise(tally, mean);
            });
            corrected.mean(key).ifPresent(mean -> mitigated.addDistance(tally, mean, truth));
        });
        return new Deviation(raw.root(), mitigated.root(), noise.root());
    }
}

package org.phasewalk.stochastic.estimation;

import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.request.Request;

/**
 * How much of a campaign's error its replay under the noise model reproduces. Errors are root-mean-square distances
 * between raw values of the characteristic function, at the frequencies that both measured.
 *
 * @param observedError from the campaign to the exact values
 * @param modelError from the replay to the exact values
 * @param residualError from the campaign to the replay
 * @param shotNoise the campaign's error from shot noise alone
 * @param explained the share of the squared observed error that the model removes, shot noise set aside; null where
 *     the observed error is hardly more than shot noise, and there is nothing to explain
 */
public record ReplayComparison(
        @Nullable Double observedError,
        @Nullable Double modelError,
        @Nullable Double residualError,
        @Nullable Double shotNoise,
        @Nullable Double explained) {
    public static ReplayComparison of(Request request, Iterable<Measurement> observed, Iterable<Measurement> replayed) {
        FrequencyEstimates campaign = FrequencyEstimates.of(request, observed);
        FrequencyEstimates replay = FrequencyEstimates.of(request, replayed);
        MeanSquaredError error = new MeanSquaredError();
        MeanSquaredError model = new MeanSquaredError();
        MeanSquaredError residual = new MeanSquaredError();
        MeanSquaredError noise = new MeanSquaredError();
        MeanSquaredError replayNoise = new MeanSquaredError();
        ExactReference.forEach(
                request.process(),
                campaign,
                (key, truth) -> campaign.raw(key)
                        .ifPresent(seen -> replay.raw(key).ifPresent(modelled -> {
                            MeanSquaredError.Weight weight = MeanSquaredError.Weight.of(campaign, key);
                            error.addDistance(weight, seen, truth);
                            model.addDistance(weight, modelled, truth);
                            residual.addDistance(weight, seen, new Complex(modelled.x(), modelled.y()));
                            noise.addNoise(weight, seen);
                            replayNoise.addNoise(weight, modelled);
                        })));
        double systematic = error.value() - noise.value();
        double unexplained = Math.max(0, residual.value() - noise.value() - replayNoise.value());
        Double explained = systematic > noise.value() ? Math.max(0, 1 - unexplained / systematic) : null;
        return new ReplayComparison(error.root(), model.root(), residual.root(), noise.root(), explained);
    }
}

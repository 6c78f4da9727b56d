package org.phasewalk.stochastic.estimation;

import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.request.Request;

/**
 * The root-mean-square distance of the measured characteristic function from the exact one, over a campaign's
 * frequencies. A figure is null where there are no counts to give it.
 *
 * @param mitigated under the request's mitigation or, for amplitude estimation, with the lost signal fitted
 * @param shotNoise what the raw distance would be from shot noise alone
 */
public record Deviation(
        @Nullable Double raw,
        @Nullable Double mitigated,
        @Nullable Double shotNoise) {
    public static Deviation of(Request request, Iterable<Measurement> measurements) {
        FrequencyEstimates estimates = FrequencyEstimates.of(request, measurements);
        MeanSquaredError raw = new MeanSquaredError();
        MeanSquaredError mitigated = new MeanSquaredError();
        MeanSquaredError noise = new MeanSquaredError();
        ExactReference.forEach(request.process(), estimates, (key, truth) -> {
            MeanSquaredError.Weight weight = MeanSquaredError.Weight.of(estimates, key);
            estimates.raw(key).ifPresent(mean -> {
                raw.addDistance(weight, mean, truth);
                noise.addNoise(weight, mean);
            });
            estimates.mitigated(key).ifPresent(mean -> mitigated.addDistance(weight, mean, truth));
        });
        return new Deviation(raw.root(), mitigated.root(), noise.root());
    }
}

package org.phasewalk.stochastic.estimation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.stochastic.amplitude.Amplification;
import org.phasewalk.stochastic.amplitude.likelihood.Likelihood;
import org.phasewalk.stochastic.amplitude.likelihood.MeanEstimate;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Spread;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * The probes that amplitude estimation measured, each over all its rounds. A probe is used only when both its X and its
 * Y have shots.
 */
final class AmplitudeMeans implements FrequencyEstimates {
    private final Map<ProbeTallies.Key, Map<Purpose.Axis, Likelihood>> probes = new LinkedHashMap<>();
    private final double z;
    private boolean noisy;

    AmplitudeMeans(Iterable<Measurement> measurements, double z) {
        this.z = z;
        for (Measurement measurement : measurements) {
            if (measurement.counts().shots() > 0) {
                add(measurement);
            }
        }
        probes.values().removeIf(axes -> axes.size() < 2);
    }

    private void add(Measurement measurement) {
        Purpose purpose = measurement.purpose();
        Amplification amplification = Objects.requireNonNull(purpose.amplification());
        ProbeTallies.Key key = ProbeTallies.Key.of(purpose);
        probes.computeIfAbsent(key, first -> new EnumMap<>(Purpose.Axis.class))
                .computeIfAbsent(purpose.axis(), first -> Likelihood.of(amplification.evaluationQubits()))
                .add(amplification.power(), measurement.counts());
        noisy |= measurement.conditions() != null;
    }

    @Override
    public Set<ProbeTallies.Key> experiments() {
        return probes.keySet();
    }

    @Override
    public Optional<PairedMean> raw(ProbeTallies.Key key) {
        return probes.containsKey(key) ? Optional.of(mean(key, false)) : Optional.empty();
    }

    @Override
    public Optional<PairedMean> mitigated(ProbeTallies.Key key) {
        return probes.containsKey(key) ? Optional.of(mean(key, noisy)) : Optional.empty();
    }

    @Override
    public double shots(ProbeTallies.Key key, Purpose.Axis axis) {
        return likelihood(key, axis).worth();
    }

    private Likelihood likelihood(ProbeTallies.Key key, Purpose.Axis axis) {
        return Objects.requireNonNull(probes.getOrDefault(key, Map.of()).get(axis));
    }

    private PairedMean mean(ProbeTallies.Key key, boolean fading) {
        MeanEstimate x = likelihood(key, Purpose.Axis.X).estimate(z, fading);
        MeanEstimate y = likelihood(key, Purpose.Axis.Y).estimate(z, fading);
        Spread spread = new Spread(x.variance(), y.variance(), 0, x.worst(), y.worst(), 0, 0, x.bias(), y.bias());
        return new PairedMean(key.probe(), key.named(), x.mean(), y.mean(), spread, List.of());
    }
}

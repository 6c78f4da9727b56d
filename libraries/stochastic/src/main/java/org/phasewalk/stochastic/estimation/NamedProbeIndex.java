package org.phasewalk.stochastic.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.means.Probe;

/** Finds the measured probes that stand for a frequency which a request names. */
final class NamedProbeIndex {
    private final List<PairedMean> means;
    private final double z;
    private final Map<Probe, Integer> byProbe = new HashMap<>();
    private @Nullable Map<List<Double>, Integer> byFrequency;

    NamedProbeIndex(List<SeriesMeans> measured, double z) {
        means = measured.size() == 1
                ? measured.get(0).means()
                : measured.stream().flatMap(series -> series.means().stream()).toList();
        this.z = z;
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
}

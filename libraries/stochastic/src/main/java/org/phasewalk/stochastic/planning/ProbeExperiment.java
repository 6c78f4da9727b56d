package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.Probe;

/**
 * A probe with the shots of its two circuits.
 *
 * @param named whether the request named the frequency
 * @param series the label of the series that it belongs to
 */
record ProbeExperiment(Probe probe, boolean named, int series, long shotsX, long shotsY) {
    /** The experiments of named probes. One that several quantities name runs once, with the most shots that any needs. */
    static List<ProbeExperiment> ofNamed(List<NamedProbes> named, ToLongFunction<NamedProbes> shots) {
        Map<Probe, ProbeExperiment> experiments = new LinkedHashMap<>();
        List<ProbeExperiment> repeated = new ArrayList<>();
        for (NamedProbes quantity : named) {
            long each = shots.applyAsLong(quantity);
            for (Probe probe : quantity.probes()) {
                ProbeExperiment experiment = new ProbeExperiment(probe, true, SeriesMeans.MAIN, each, each);
                if (quantity.repeats() && experiments.containsKey(probe)) {
                    repeated.add(experiment);
                } else {
                    experiments.merge(probe, experiment, (one, other) -> one.shots() >= other.shots() ? one : other);
                }
            }
        }
        List<ProbeExperiment> all = new ArrayList<>(experiments.values());
        all.addAll(repeated);
        return all;
    }

    long shots() {
        return shotsX + shotsY;
    }

    long shots(Purpose.Axis axis) {
        return axis == Purpose.Axis.X ? shotsX : shotsY;
    }
}

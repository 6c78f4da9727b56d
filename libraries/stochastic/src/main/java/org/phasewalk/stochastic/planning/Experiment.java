package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.means.Probe;

/**
 * A probe with the shots of its two circuits.
 *
 * @param named whether the request named the frequency
 */
record Experiment(Probe probe, boolean named, long shotsX, long shotsY) {
    /** The experiments of named probes. One that several quantities name runs once, with the most shots that any needs. */
    static List<Experiment> ofNamed(List<NamedProbes> named, ToLongFunction<NamedProbes> shots) {
        Map<Probe, Experiment> experiments = new LinkedHashMap<>();
        List<Experiment> repeated = new ArrayList<>();
        for (NamedProbes quantity : named) {
            long each = shots.applyAsLong(quantity);
            for (Probe probe : quantity.probes()) {
                Experiment experiment = new Experiment(probe, true, each, each);
                if (quantity.repeats() && experiments.containsKey(probe)) {
                    repeated.add(experiment);
                } else {
                    experiments.merge(probe, experiment, (one, other) -> one.shots() >= other.shots() ? one : other);
                }
            }
        }
        List<Experiment> all = new ArrayList<>(experiments.values());
        all.addAll(repeated);
        return all;
    }

    long shots() {
        return shotsX + shotsY;
    }
}

package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.phasewalk.stochastic.goals.NamedFrequency;
import org.phasewalk.stochastic.goals.PaperProtocol;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;

/**
 * The probes that one quantity names, all with equal shots, and the weights that each of its points gives them.
 *
 * @param norm the root of the sum of the weights' squares
 * @param amplitude the sum of their sizes
 * @param largest the largest of them
 * @param repeats whether a probe runs as often as it is listed, as the paper's l = 0 does for each strike
 */
record NamedProbes(int position, List<Probe> probes, double norm, double amplitude, double largest, boolean repeats) {
    static List<NamedProbes> of(Request request) {
        List<Double> origin = request.process().origin();
        List<NamedProbes> named = new ArrayList<>();
        for (int position = 0; position < request.estimate().size(); position++) {
            if (request.estimate().get(position) instanceof Quantity.CharacteristicFunction function) {
                named.add(new NamedProbes(
                        position,
                        function.frequencies().stream()
                                .map(frequency -> NamedFrequency.probe(frequency, origin))
                                .toList(),
                        1,
                        1,
                        1,
                        false));
            }
            PaperProtocol.of(request, position).map(NamedProbes::of).ifPresent(named::add);
        }
        return named;
    }

    private static NamedProbes of(PaperProtocol paper) {
        Stream<Probe> probes = paper.delta().strikes().stream()
                .flatMap(strike -> paper.multiples().mapToObj(multiple -> paper.probe(strike, multiple)));
        return new NamedProbes(
                paper.position(),
                probes.toList(),
                Math.sqrt(paper.multiples()
                        .mapToDouble(paper::weight)
                        .map(weight -> weight * weight)
                        .sum()),
                paper.multiples().mapToDouble(paper::weight).map(Math::abs).sum(),
                paper.weight(1),
                true);
    }

    /** A probe that several quantities name runs once, with the most shots that any of them needs. */
    static List<Experiment> experiments(List<NamedProbes> named, ToLongFunction<NamedProbes> shots) {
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
}

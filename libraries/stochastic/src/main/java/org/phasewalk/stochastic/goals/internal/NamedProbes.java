package org.phasewalk.stochastic.goals.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.stochastic.means.Probe;

/**
 * The probes at the frequencies that one quantity names. They all get equal shots, and each of the quantity's points is
 * a weighted sum of them.
 *
 * @param position the quantity's position in the request
 * @param norm the root of the sum of the squares of one point's weights
 * @param amplitude the sum of those weights' absolute values
 * @param largest the largest of those weights
 * @param repeats whether a probe runs as often as it is listed, as the paper's l = 0 does for each strike
 */
public record NamedProbes(
        int position, List<Probe> probes, double norm, double amplitude, double largest, boolean repeats) {
    /**
     * These probes, less each negative frequency whose complex conjugate is among them and so gives its value. Where a point is a sum over several
     * probes, both of a pair lower its error, and all are kept.
     */
    public NamedProbes withoutConjugates() {
        if (amplitude > largest) {
            return this;
        }
        Set<Probe> kept = new LinkedHashSet<>();
        probes.stream().sorted(Comparator.comparing(NamedProbes::isNegative)).forEach(probe -> {
            if (!kept.contains(probe.mirrored())) {
                kept.add(probe);
            }
        });
        return new NamedProbes(position, List.copyOf(kept), norm, amplitude, largest, repeats);
    }

    private static boolean isNegative(Probe probe) {
        return probe.frequency().stream().filter(part -> part != 0).findFirst().orElse(0.0) < 0;
    }
}

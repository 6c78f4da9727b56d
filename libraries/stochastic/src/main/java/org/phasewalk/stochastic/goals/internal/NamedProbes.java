package org.phasewalk.stochastic.goals.internal;

import java.util.List;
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
        int position, List<Probe> probes, double norm, double amplitude, double largest, boolean repeats) {}

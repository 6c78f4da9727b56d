package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * The shots of a plan, before they are packed into jobs.
 *
 * @param correctionShots the shots that each circuit of the chosen correction needs over all jobs; zero where every
 *     circuit is to have the same shots
 */
record ShotAllocation(List<ProbeExperiment> experiments, long correctionShots, ShotGranularity granularity) {
    long experimentShots() {
        return experiments.stream().mapToLong(ProbeExperiment::shots).sum();
    }
}

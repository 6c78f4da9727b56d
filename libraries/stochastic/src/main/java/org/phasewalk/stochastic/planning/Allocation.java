package org.phasewalk.stochastic.planning;

import java.util.List;

/**
 * The shots of a plan, before they are packed into jobs.
 *
 * @param correctionShots what each circuit of the chosen correction needs over all jobs; zero where every circuit
 *     is to have the same shots
 */
record Allocation(List<Experiment> experiments, long correctionShots, Granularity granularity) {
    long experimentShots() {
        return experiments.stream().mapToLong(Experiment::shots).sum();
    }
}

package org.phasewalk.stochastic.planning;

import org.phasewalk.circuit.shots.Counts;

/** A circuit's purpose and counts, which are all that is needed to plan a further round. */
public interface Counted {
    Purpose purpose();

    Counts counts();
}

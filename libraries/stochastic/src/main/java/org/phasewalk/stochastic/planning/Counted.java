package org.phasewalk.stochastic.planning;

import org.phasewalk.circuit.shots.Counts;

/** What a circuit has read, which is all that planning a further round needs to know of it. */
public interface Counted {
    Purpose purpose();

    Counts counts();
}

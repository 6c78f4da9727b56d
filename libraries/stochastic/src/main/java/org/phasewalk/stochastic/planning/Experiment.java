package org.phasewalk.stochastic.planning;

import org.phasewalk.stochastic.means.Probe;

/**
 * A probe with the shots of its two circuits.
 *
 * @param named whether the request named the frequency
 */
record Experiment(Probe probe, boolean named, long shotsX, long shotsY) {
    long shots() {
        return shotsX + shotsY;
    }
}

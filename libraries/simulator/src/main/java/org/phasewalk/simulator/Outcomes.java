package org.phasewalk.simulator;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.phasewalk.circuit.shots.Counts;

/** What one binding of a circuit gives when it is measured, readout errors included. */
public interface Outcomes {
    /**
     * The probability of every outcome, keyed by bit string with bit 0 rightmost. It is exact, except under
     * {@link Engine#TRAJECTORIES}, where it is the frequency in 8,192 shots of a fixed seed.
     */
    Map<String, Double> probabilities();

    /**
     * Draws the counts of independent shots. The counts depend on the circuit, its binding and the random numbers
     * alone.
     */
    Counts sample(int shots, UniformRandomProvider random);
}

package org.phasewalk.simulator;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.sampling.MultinomialSampler;
import org.phasewalk.simulator.sampling.NoisyReadout;

/** Outcomes whose probabilities are known, so that any number of shots costs about the same. */
record ExactOutcomes(MultinomialSampler distribution, NoisyReadout readout) implements Outcomes {
    @Override
    public Map<String, Double> probabilities() {
        Map<String, Double> probabilities = new LinkedHashMap<>();
        for (int outcome = 0; outcome < distribution.outcomes(); outcome++) {
            probabilities.put(readout.label(outcome), distribution.probability(outcome));
        }
        return Collections.unmodifiableMap(probabilities);
    }

    @Override
    public Counts sample(int shots, UniformRandomProvider random) {
        if (shots < 0) {
            throw new IllegalArgumentException("shots cannot be " + shots);
        }
        Map<String, Long> counts = new HashMap<>();
        distribution.draw(shots, random, (outcome, count) -> counts.put(readout.label(outcome), (long) count));
        return new Counts(counts);
    }
}

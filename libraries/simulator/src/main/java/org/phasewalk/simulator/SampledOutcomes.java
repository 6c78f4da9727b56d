package org.phasewalk.simulator;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.sampling.NoisyReadout;
import org.phasewalk.simulator.statevector.TrajectoryEngine;

/** Outcomes whose probabilities are not known. The circuit is simulated when {@link #sample} is called. */
record SampledOutcomes(TrajectoryEngine engine, List<Double> values, NoisyReadout readout) implements Outcomes {
    @Override
    public Map<String, Double> probabilities() {
        Counts counts = sample(TrajectoryEngine.BATCH, ExecutionStreams.of(0, -1, -1));
        Map<String, Double> frequencies = new LinkedHashMap<>();
        for (int outcome = 0; outcome < readout.outcomes(); outcome++) {
            String label = readout.label(outcome);
            frequencies.put(label, (double) counts.of(label) / TrajectoryEngine.BATCH);
        }
        return Collections.unmodifiableMap(frequencies);
    }

    @Override
    public Counts sample(int shots, UniformRandomProvider random) {
        if (shots < 0) {
            throw new IllegalArgumentException("shots cannot be " + shots);
        }
        Map<String, Long> counts = new HashMap<>();
        engine.sample(
                values,
                shots,
                random,
                (outcome, count) -> counts.merge(readout.label(outcome), (long) count, Long::sum));
        return new Counts(counts);
    }
}

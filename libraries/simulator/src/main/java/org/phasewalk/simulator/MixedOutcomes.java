package org.phasewalk.simulator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.sampling.MultinomialSampler;

/** The outcomes of a circuit that runs in one of several ways, which is drawn anew for each shot. */
record MixedOutcomes(List<Double> weights, List<Outcomes> members) implements Outcomes {
    @Override
    public Map<String, Double> probabilities() {
        Map<String, Double> probabilities = new LinkedHashMap<>();
        for (int member = 0; member < members.size(); member++) {
            double weight = weights.get(member);
            members.get(member)
                    .probabilities()
                    .forEach((outcome, probability) -> probabilities.merge(outcome, weight * probability, Double::sum));
        }
        return Collections.unmodifiableMap(probabilities);
    }

    @Override
    public Counts sample(int shots, UniformRandomProvider random) {
        if (shots < 0) {
            throw new IllegalArgumentException("shots cannot be " + shots);
        }
        int[] shares = new int[members.size()];
        new MultinomialSampler(weights.stream().mapToDouble(Double::doubleValue).toArray())
                .draw(shots, random, (member, count) -> shares[member] = count);
        return IntStream.range(0, shares.length)
                .mapToObj(member -> members.get(member).sample(shares[member], random))
                .reduce(Counts.NONE, Counts::merge);
    }
}

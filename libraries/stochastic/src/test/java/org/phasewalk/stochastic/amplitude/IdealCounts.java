package org.phasewalk.stochastic.amplitude;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.phasewalk.circuit.shots.Counts;

/** Counts drawn from the textbook distributions, for tests that need many thousands of estimates. */
public final class IdealCounts {
    private IdealCounts() {}

    /** The squared length of the Fourier sum, term by term. */
    public static double[] phaseProbabilities(double angle, int evaluationQubits) {
        int outcomes = 1 << evaluationQubits;
        double[] probabilities = new double[outcomes];
        for (int outcome = 0; outcome < outcomes; outcome++) {
            for (double phase : new double[] {angle, -angle}) {
                double real = 0;
                double imaginary = 0;
                for (int power = 0; power < outcomes; power++) {
                    double turn = power * (phase + 2 * Math.PI * (0.25 - outcome) / outcomes);
                    real += Math.cos(turn) / outcomes;
                    imaginary += Math.sin(turn) / outcomes;
                }
                probabilities[outcome] += (real * real + imaginary * imaginary) / 2;
            }
        }
        return probabilities;
    }

    public static Counts ofPower(double angle, int power, double signal, long shots, UniformRandomProvider random) {
        double mean = signal * Math.cos((2 * power + 1) * angle);
        return draw(new double[] {(1 + mean) / 2, (1 - mean) / 2}, shots, random);
    }

    public static Counts draw(double[] probabilities, long shots, UniformRandomProvider random) {
        Map<String, Long> counts = new HashMap<>();
        double rest = 1;
        int left = (int) shots;
        for (int outcome = 0; outcome < probabilities.length && left > 0; outcome++) {
            double chance = outcome == probabilities.length - 1 ? 1 : Math.min(1, probabilities[outcome] / rest);
            int count = BinomialDistribution.of(left, Math.max(0, chance))
                    .createSampler(random)
                    .sample();
            counts.put(Integer.toBinaryString(probabilities.length | outcome).substring(1), (long) count);
            left -= count;
            rest -= probabilities[outcome];
        }
        return new Counts(counts);
    }
}

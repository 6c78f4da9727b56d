package org.phasewalk.stochastic.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/**
 * Chernoff's bound P(S ≥ a) ≤ E[exp(λS)]·exp(−λa). The mean on the right comes from a backward recursion over the chain's
 * states, so a state counts only as far as it is likely. The recursion holds logarithms, since nothing may underflow.
 */
final class ChernoffTailBound implements TailBound {
    /** How many values of λ are tried on each side. Each is √2 times the last, from the inverse of the sum's range up. */
    private static final int RATES = 40;

    private static final double ROUNDING = 1e-9;

    private final double width;

    /** In units of the inverse width: first the positive values of λ, and then their negatives. */
    private final double[] rates = new double[2 * RATES];

    private final double[] logMoments;

    ChernoffTailBound(Chain chain, int axis, Range range) {
        width = range.high() > range.low() ? range.high() - range.low() : 1;
        Arrays.setAll(rates, index -> (index < RATES ? 1 : -1) * Math.pow(2, index % RATES / 2.0));
        double[][] later =
                new double[chain.steps().get(chain.steps().size() - 1).nextStates()][rates.length];
        for (int index = chain.steps().size() - 1; index >= 0; index--) {
            later = stepBack(chain.steps().get(index), axis, later);
        }
        logMoments = later[0];
    }

    private double[][] stepBack(Step step, int axis, double[][] later) {
        double[][] largest = new double[step.states()][rates.length];
        Arrays.stream(largest).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        // Each state's sum of terms is held as a multiple of the largest term so far.
        double[][] multiples = new double[step.states()][rates.length];
        step.forEach((state, outcome, probability, next) -> {
            double logProbability = Math.log(probability);
            double increment = step.increment(outcome, axis) / width;
            for (int index = 0; index < rates.length; index++) {
                double term = logProbability + rates[index] * increment + later[next][index];
                double gap = term - largest[state][index];
                double smaller = Math.abs(gap) < 40 ? Math.exp(-Math.abs(gap)) : 0;
                multiples[state][index] =
                        gap > 0 ? 1 + multiples[state][index] * smaller : multiples[state][index] + smaller;
                largest[state][index] = Math.max(largest[state][index], term);
            }
        });
        for (int state = 0; state < largest.length; state++) {
            for (int index = 0; index < rates.length; index++) {
                largest[state][index] += Math.log(multiples[state][index]);
            }
        }
        return largest;
    }

    @Override
    public Range likelyRange(double tail) {
        double logInverseTail = Math.log(2) - Math.log(tail);
        return new Range(-reach(RATES, logInverseTail), reach(0, logInverseTail));
    }

    private double reach(int firstRate, double logInverseTail) {
        double least = IntStream.range(firstRate, firstRate + RATES)
                .mapToDouble(index -> (logMoments[index] + logInverseTail) / Math.abs(rates[index]))
                .min()
                .orElseThrow();
        return width * (least + ROUNDING * (1 + Math.abs(least)));
    }
}

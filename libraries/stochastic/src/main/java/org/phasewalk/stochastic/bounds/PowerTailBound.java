package org.phasewalk.stochastic.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Step;

/**
 * Markov's bound P(D ≥ a) ≤ E[Dᵏ]/aᵏ, where D is the sum's distance from one end of its range. For a tail like a lognormal's
 * it is far tighter than Chernoff's, whose mean is all in the most extreme path. The moments come from a backward recursion
 * in which no term is negative.
 */
final class PowerTailBound implements TailBound {
    private static final int ORDERS = 24;

    /** A moment below this may have lost terms to underflow. */
    private static final double RELIABLE = 1e-280;

    private static final double ROUNDING = 1e-9;

    /** The sum if every step took its greatest increment, and the negative of that if it took its least. */
    private final double end;

    private final double[] fromBelow;
    private final double[] fromAbove;

    PowerTailBound(Chain chain, int axis) {
        end = Math.max(
                Double.MIN_NORMAL,
                -chain.steps().stream().mapToDouble(step -> step.lowest(axis)).sum());
        fromBelow = moments(chain, axis, 1);
        fromAbove = moments(chain, axis, -1);
    }

    /** E[Dᵏ]/k! in units of the whole range. In that form, the moments of a sum are a convolution. */
    private double[] moments(Chain chain, int axis, int sign) {
        double[][] later =
                new double[chain.steps().get(chain.steps().size() - 1).nextStates()][ORDERS + 1];
        Arrays.stream(later).forEach(row -> row[0] = 1);
        double[] powers = new double[ORDERS + 1];
        powers[0] = 1;
        for (int index = chain.steps().size() - 1; index >= 0; index--) {
            Step step = chain.steps().get(index);
            double[][] after = later;
            double[][] before = new double[step.states()][ORDERS + 1];
            step.forEach((state, outcome, probability, next) -> {
                double distance = Math.max(0, sign * step.increment(outcome, axis) - step.lowest(axis)) / (2 * end);
                for (int order = 1; order <= ORDERS; order++) {
                    powers[order] = powers[order - 1] * distance / order;
                }
                for (int own = 0; own <= ORDERS && powers[own] > 0; own++) {
                    for (int order = own; order <= ORDERS; order++) {
                        before[state][order] += probability * powers[own] * after[next][order - own];
                    }
                }
            });
            later = before;
        }
        return later[0];
    }

    @Override
    public Range likelyRange(double tail) {
        return new Range(end * (1 - 2 * reach(fromAbove, tail / 2)), end * (2 * reach(fromBelow, tail / 2) - 1));
    }

    private static double reach(double[] moments, double tail) {
        return ROUNDING
                + IntStream.rangeClosed(1, ORDERS)
                        .filter(order -> moments[order] > RELIABLE)
                        .mapToDouble(order -> Math.exp(
                                (Math.log(moments[order] * Factorial.doubleValue(order)) - Math.log(tail)) / order))
                        .reduce(1, Math::min);
    }
}

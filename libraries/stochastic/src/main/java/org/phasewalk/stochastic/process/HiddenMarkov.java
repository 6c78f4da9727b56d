package org.phasewalk.stochastic.process;

import java.util.List;

/**
 * A chain of states that are not themselves added up. At each step it moves, and the new state draws a value.
 *
 * @param chain has two layers for each step: the move, whose outcome is the new state, and then the value
 */
public record HiddenMarkov(Chain chain) implements StochasticProcess {
    /**
     * Unrolls the process from checked lists.
     *
     * @param initial the probability of each state after the first move
     * @param transitions for each later step, a row of probabilities for each state
     * @param emissions for each state, the probability of each value
     * @param atEnd what ending in each state adds to the sum
     */
    public static HiddenMarkov of(
            double[] start,
            double[] initial,
            List<double[][]> transitions,
            double[][] values,
            double[][] emissions,
            double[][] atEnd) {
        double[][] nothing = new double[initial.length][start.length];
        return new HiddenMarkov(Chain.unroll(start, 2 * (transitions.size() + 1), new Chain.Law() {
            @Override
            public double[][] values(int layer) {
                return !isMove(layer) ? values : layer == 2 * transitions.size() ? atEnd : nothing;
            }

            @Override
            public double[] probabilities(int layer, long state) {
                double[] row = layer == 0
                        ? initial
                        : isMove(layer) ? transitions.get(layer / 2 - 1)[(int) state] : emissions[(int) state];
                return row.clone();
            }

            @Override
            public long next(int layer, long state, int outcome) {
                return isMove(layer) ? outcome : state;
            }
        }));
    }

    /** Whether a layer of the chain draws the state. */
    public static boolean isMove(int layer) {
        return layer % 2 == 0;
    }

    /** The same process, whose values are known to be cut from distributions that have longer tails. */
    public HiddenMarkov truncated(Approximation approximation) {
        return new HiddenMarkov(chain.with(TailRule.MOMENTS, approximation));
    }

    @Override
    public int steps() {
        return chain.steps().size() / 2;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.hiddenMarkov(this);
    }
}

package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.List;

/**
 * Steps whose probabilities depend on the last outcomes. A history is numbered by reading its outcomes as the digits of
 * a number, the oldest first.
 *
 * @param order how many outcomes are remembered
 */
public record Markov(int order, Chain chain) implements StochasticProcess {
    /**
     * Unrolls the process from checked lists.
     *
     * @param values for each step, the vector of each outcome; above order 1, every step has as many
     * @param initial the probability of each history of the first {@code order} steps
     * @param transitions for each later step, a row of probabilities for each history
     */
    public static Markov of(
            double[] start, List<double[][]> values, int order, double[] initial, List<double[][]> transitions) {
        int outcomes = values.get(0).length;
        return new Markov(order, Chain.unroll(start, values.size(), new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return values.get(step);
            }

            @Override
            public double[] probabilities(int step, long history) {
                if (step >= order) {
                    return transitions.get(step - order)[(int) history].clone();
                }
                int continuations = (int) Math.pow(outcomes, order - 1 - step);
                double[] joint = new double[outcomes];
                Arrays.setAll(joint, outcome -> {
                    int first = (int) (history * outcomes + outcome) * continuations;
                    return Arrays.stream(initial, first, first + continuations).sum();
                });
                double total = Arrays.stream(joint).sum();
                return Arrays.stream(joint)
                        .map(probability -> probability / total)
                        .toArray();
            }

            @Override
            public long next(int step, long history, int outcome) {
                return order == 1 ? outcome : (history * outcomes + outcome) % initial.length;
            }
        }));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.markov(this);
    }
}

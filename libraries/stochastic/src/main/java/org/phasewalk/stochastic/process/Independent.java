package org.phasewalk.stochastic.process;

import java.util.List;

/** Steps that do not depend on one another. */
public record Independent(Chain chain) implements StochasticProcess {
    /**
     * Unrolls the process from checked lists.
     *
     * @param values for each step, the vector of each outcome
     * @param probabilities for each step, the probability of each outcome
     */
    public static Independent of(double[] start, List<double[][]> values, List<double[]> probabilities) {
        return new Independent(Chain.unroll(start, values.size(), new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return values.get(step);
            }

            @Override
            public double[] probabilities(int step, long state) {
                return probabilities.get(step).clone();
            }

            @Override
            public long next(int step, long state, int outcome) {
                return 0;
            }
        }));
    }

    /** The same steps, known to be cut from distributions that have longer tails. */
    public Independent truncated(Approximation approximation) {
        return new Independent(chain.with(TailRule.MOMENTS, approximation));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.independent(this);
    }
}

package org.phasewalk.stochastic.process;

import org.phasewalk.stochastic.input.InvalidRequestException;

/** Steps whose probabilities depend on the sum so far and on the time. The values lie on a lattice. */
public record StateDependent(Chain chain) implements StochasticProcess {
    /** The probability of each outcome. It is asked about the sums that can be reached, and no others. */
    @FunctionalInterface
    public interface Rule {
        /**
         * Probabilities that sum to 1.
         *
         * @param step counted from 1
         * @param sum the start and the steps before this one
         */
        double[] probabilities(int step, double[] sum);
    }

    /** Unrolls the process from the vector of each outcome, asking the rule about every state that it reaches. */
    public static StateDependent of(double[] start, int steps, double[][] values, Rule rule) {
        return new LatticeWalk(start, steps, values, rule).unroll((step, sums) -> {});
    }

    static InvalidRequestException offLattice() {
        return new InvalidRequestException(
                "process.values",
                "must lie on a lattice: their differences must be whole multiples of one spacing, and not millions of"
                        + " them (write a third as 1/3, not as 0.3333333)");
    }

    /** The lattice that the sum moves on. */
    public Cells cells() {
        return Cells.of(chain).orElseThrow(StateDependent::offLattice);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.stateDependent(this);
    }
}

package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.phasewalk.stochastic.input.Decimals;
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
        double[] even = new double[values.length];
        Arrays.fill(even, 1.0 / values.length);
        Chain once = Independent.of(new double[start.length], List.<double[][]>of(values), List.of(even))
                .chain();
        Step free = once.steps().get(0);
        Cells cells = Cells.of(new Chain(once.origin(), Collections.nCopies(steps, free)))
                .orElseThrow(StateDependent::offLattice);
        long[] moves = cells.moves(free);
        double[] lowest = new double[start.length];
        Arrays.setAll(
                lowest,
                axis -> Arrays.stream(values)
                        .mapToDouble(value -> value[axis])
                        .min()
                        .orElseThrow());
        Chain chain = Chain.unroll(start, steps, new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return values;
            }

            @Override
            public double[] probabilities(int step, long cell) {
                double[] sum = new double[start.length];
                for (int axis = 0; axis < sum.length; axis++) {
                    double above = cells.position(cell, axis) * cells.spacing(axis);
                    double scale = Math.abs(start[axis]) + Math.abs(step * lowest[axis]) + above;
                    sum[axis] = Decimals.tidy(start[axis] + (step * lowest[axis] + above), scale);
                }
                return rule.probabilities(step + 1, sum);
            }

            @Override
            public long next(long cell, int outcome) {
                return cell + moves[outcome];
            }
        });
        return new StateDependent(chain);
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

package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.stochastic.input.Decimals;

/** A walk whose probabilities depend on where it is. Its states are the cells of its lattice, so no rounding builds up. */
final class LatticeWalk {
    /** Is told where the walk can be after each step. */
    @FunctionalInterface
    interface Observer {
        /**
         * Takes the states after one step.
         *
         * @param step counted from 1
         * @param sums that of each state, in the order of their numbers; computed on demand
         */
        void reached(int step, Stream<double[]> sums);
    }

    private final double[] start;
    private final int steps;
    private final double[][] values;
    private final StateDependent.Rule rule;
    private final Cells cells;
    private final long[] moves;
    private final double[] lowest;

    LatticeWalk(double[] start, int steps, double[][] values, StateDependent.Rule rule) {
        this.start = start;
        this.steps = steps;
        this.values = values;
        this.rule = rule;
        double[] even = new double[values.length];
        Arrays.fill(even, 1.0 / values.length);
        Chain once = Independent.of(new double[start.length], List.<double[][]>of(values), List.of(even))
                .chain();
        Step free = once.steps().get(0);
        cells = Cells.of(new Chain(once.origin(), Collections.nCopies(steps, free)))
                .orElseThrow(StateDependent::offLattice);
        moves = cells.moves(free);
        lowest = new double[start.length];
        Arrays.setAll(
                lowest,
                axis -> Arrays.stream(values)
                        .mapToDouble(value -> value[axis])
                        .min()
                        .orElseThrow());
    }

    StateDependent unroll(Observer observer) {
        return new StateDependent(Chain.unroll(start, steps, new Chain.Law() {
            @Override
            public double[][] values(int step) {
                return values;
            }

            @Override
            public double[] probabilities(int step, long cell) {
                return rule.probabilities(step + 1, sumAt(step, cell));
            }

            @Override
            public long next(int step, long cell, int outcome) {
                return cell + moves[outcome];
            }

            @Override
            public void reached(int step, List<Long> states) {
                observer.reached(step + 1, states.stream().map(cell -> sumAt(step + 1, cell)));
            }
        }));
    }

    private double[] sumAt(int taken, long cell) {
        double[] sum = new double[start.length];
        for (int axis = 0; axis < sum.length; axis++) {
            double above = cells.position(cell, axis) * cells.spacing(axis);
            double scale = Math.abs(start[axis]) + Math.abs(taken * lowest[axis]) + above;
            sum[axis] = Decimals.tidy(start[axis] + (taken * lowest[axis] + above), scale);
        }
        return sum;
    }
}

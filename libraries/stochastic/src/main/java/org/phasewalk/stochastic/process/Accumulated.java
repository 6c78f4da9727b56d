package org.phasewalk.stochastic.process;

import java.util.ArrayList;
import java.util.List;

/**
 * The total of a function of a walk's position, taken after each step.
 *
 * @param chain has the walk's states, and one outcome for each state that a step can lead to, under the same number
 */
public record Accumulated(StateDependent walk, Chain chain) implements StochasticProcess {
    /** What a step adds to the total. It is asked about the positions that can be reached, and no others. */
    @FunctionalInterface
    public interface Term {
        /**
         * A vector, of the same length every time.
         *
         * @param step counted from 1
         * @param position the walk's start and its steps up to this one
         */
        double[] at(int step, double[] position);
    }

    /** Unrolls the walk as {@link StateDependent#of} does. */
    public static Accumulated of(double[] start, int steps, double[][] values, StateDependent.Rule rule, Term term) {
        return of(new LatticeWalk(start, steps, values, rule), term);
    }

    static Accumulated of(LatticeWalk lattice, Term term) {
        List<double[][]> terms = new ArrayList<>();
        StateDependent walk = lattice.unroll((step, positions) ->
                terms.add(positions.map(position -> term.at(step, position)).toArray(double[][]::new)));
        List<Step> steps = new ArrayList<>();
        for (Step move : walk.chain().steps()) {
            SparseStepBuilder step = new SparseStepBuilder();
            move.forEach((state, outcome, probability, next) -> step.add(state, next, probability, next));
            steps.add(step.build(terms.get(steps.size()), move.nextStates()));
        }
        return new Accumulated(
                walk, Chain.of(new double[terms.get(0)[0].length], steps).with(TailRule.MOMENTS, Approximation.NONE));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.accumulated(this);
    }
}

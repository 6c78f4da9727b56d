package org.phasewalk.stochastic.process;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a {@link Chain}. Its states are those that the process can be in before the step, and its outcomes those
 * that some state can draw; both are numbered from zero.
 */
public final class Step {
    private final StepOutcomes outcomes;
    /** The outcome of each branch of each state; null where every state has one branch for each outcome, in order. */
    private final int @Nullable [][] drawn;

    private final double[][] probabilities;
    private final int[][] successors;
    private final int nextStates;

    Step(StepOutcomes outcomes, double[][] probabilities, int[][] successors, int nextStates) {
        this(outcomes, null, probabilities, successors, nextStates);
    }

    Step(
            StepOutcomes outcomes,
            int @Nullable [][] drawn,
            double[][] probabilities,
            int[][] successors,
            int nextStates) {
        this.outcomes = outcomes;
        this.drawn = drawn;
        this.probabilities = probabilities;
        this.successors = successors;
        this.nextStates = nextStates;
    }

    /** What to do with each way through a step that has a positive probability. */
    @FunctionalInterface
    public interface Branches {
        void visit(int state, int outcome, double probability, int next);
    }

    public void forEach(Branches branches) {
        for (int state = 0; state < states(); state++) {
            for (int branch = 0; branch < probabilities[state].length; branch++) {
                if (probabilities[state][branch] > 0) {
                    branches.visit(
                            state,
                            drawn == null ? branch : drawn[state][branch],
                            probabilities[state][branch],
                            successors[state][branch]);
                }
            }
        }
    }

    /** The most branches that one state has. */
    public int fanOut() {
        return drawn == null
                ? outcomes()
                : Arrays.stream(drawn).mapToInt(row -> row.length).max().orElseThrow();
    }

    long branches() {
        return drawn == null
                ? (long) states() * outcomes()
                : Arrays.stream(drawn).mapToLong(row -> row.length).sum();
    }

    public int states() {
        return probabilities.length;
    }

    public int nextStates() {
        return nextStates;
    }

    public int outcomes() {
        return outcomes.count();
    }

    /** An outcome's value, less the step's share of the origin. */
    public double increment(int outcome, int axis) {
        return outcomes.increment(outcome, axis);
    }

    /** A sum moved by an outcome. */
    public double[] after(double[] sum, int outcome) {
        double[] moved = new double[sum.length];
        Arrays.setAll(moved, axis -> sum[axis] + increment(outcome, axis));
        return moved;
    }

    /** The least increment, which is the negative of the greatest. */
    public double lowest(int axis) {
        return outcomes.lowest(axis);
    }

    /** The rounding error of the values as they were given: one ulp of the largest. */
    double rounding(int axis) {
        return outcomes.rounding(axis);
    }

    /** The same branches, with another vector for each outcome. */
    Step withValues(double[][] values) {
        return new Step(new StepOutcomes(values), drawn, probabilities, successors, nextStates);
    }

    void addMiddleTo(BigDecimal[] origin) {
        outcomes.addMiddleTo(origin);
    }

    boolean sameAs(Step other) {
        return outcomes.equals(other.outcomes)
                && Arrays.deepEquals(drawn, other.drawn)
                && Arrays.deepEquals(probabilities, other.probabilities)
                && Arrays.deepEquals(successors, other.successors);
    }
}

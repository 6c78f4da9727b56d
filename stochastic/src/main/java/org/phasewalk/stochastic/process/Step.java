package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One layer of a {@link Chain}. Its states are those that the process can be in before the step, and its outcomes those
 * that some state can draw; both are numbered from zero.
 */
public final class Step {
    private final double[][] increments;
    private final double[][] probabilities;
    private final int[][] successors;
    private final int nextStates;
    private final double[] rounding;

    Step(double[][] increments, double[][] probabilities, int[][] successors, int nextStates, double[] rounding) {
        this.increments = increments;
        this.probabilities = probabilities;
        this.successors = successors;
        this.nextStates = nextStates;
        this.rounding = rounding;
    }

    /** What to do with each way through a step that has a positive probability. */
    @FunctionalInterface
    public interface Branches {
        void visit(int state, int outcome, double probability, int next);
    }

    public void forEach(Branches branches) {
        for (int state = 0; state < states(); state++) {
            for (int outcome = 0; outcome < outcomes(); outcome++) {
                if (probabilities[state][outcome] > 0) {
                    branches.visit(state, outcome, probabilities[state][outcome], successors[state][outcome]);
                }
            }
        }
    }

    public int states() {
        return probabilities.length;
    }

    public int nextStates() {
        return nextStates;
    }

    public int outcomes() {
        return increments.length;
    }

    /** An outcome's value, less the step's share of the origin. */
    public double increment(int outcome, int axis) {
        return increments[outcome][axis];
    }

    /** A sum moved by an outcome. */
    public double[] after(double[] sum, int outcome) {
        double[] moved = new double[sum.length];
        Arrays.setAll(moved, axis -> sum[axis] + increments[outcome][axis]);
        return moved;
    }

    public double lowest(int axis) {
        return IntStream.range(0, outcomes())
                .mapToDouble(outcome -> increments[outcome][axis])
                .min()
                .orElseThrow();
    }

    /** The spacing of doubles at the size of the values as they were given. */
    double rounding(int axis) {
        return rounding[axis];
    }

    boolean sameAs(Step other) {
        return Arrays.deepEquals(increments, other.increments)
                && Arrays.deepEquals(probabilities, other.probabilities)
                && Arrays.deepEquals(successors, other.successors)
                && Arrays.equals(rounding, other.rounding);
    }
}

package org.phasewalk.stochastic.process;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Collects a step in which each state can draw only a few of the outcomes. */
final class SparseStepBuilder {
    private record Branch(int outcome, double probability, int next) {}

    private final List<List<Branch>> ofState = new ArrayList<>();

    /** States must be numbered without gaps. */
    void add(int state, int outcome, double probability, int next) {
        while (ofState.size() <= state) {
            ofState.add(new ArrayList<>());
        }
        ofState.get(state).add(new Branch(outcome, probability, next));
    }

    /** Takes the vector of each outcome. */
    Step build(double[][] values, int nextStates) {
        return new Step(
                new StepOutcomes(values),
                table(Branch::outcome),
                ofState.stream()
                        .map(row ->
                                row.stream().mapToDouble(Branch::probability).toArray())
                        .toArray(double[][]::new),
                table(Branch::next),
                nextStates);
    }

    private int[][] table(ToIntFunction<Branch> column) {
        return ofState.stream()
                .map(row -> row.stream().mapToInt(column).toArray())
                .toArray(int[][]::new);
    }
}

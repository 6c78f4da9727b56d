package org.phasewalk.stochastic.process;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;

/**
 * A process unrolled into layers of states, where a state is all that the next step's probabilities depend on: nothing,
 * the last outcomes, or the sum so far. It begins in one state and holds only what can be reached. Equal steps in a row
 * are one object.
 */
public record Chain(List<Double> origin, List<Step> steps, TailRule tails, Approximation approximation) {
    /** How a process moves. Steps count from zero; states have labels of the process's choosing, the first being 0. */
    interface Law {
        /** Each outcome's vector. */
        double[][] values(int step);

        double[] probabilities(int step, long state);

        long next(int step, long state, int outcome);

        /** Is told the labels of the states after a step, in the order of their numbers. */
        default void reached(int step, List<Long> states) {}
    }

    public Chain {
        origin = List.copyOf(origin);
        steps = List.copyOf(steps);
    }

    /** A chain that is its model, and whose states are much alike. */
    public Chain(List<Double> origin, List<Step> steps) {
        this(origin, steps, TailRule.MARTINGALE, Approximation.NONE);
    }

    /** The chain of a start and some steps, whose middles join it in the origin. */
    static Chain of(double[] start, List<Step> steps) {
        BigDecimal[] origin = Arrays.stream(start).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
        steps.forEach(step -> step.addMiddleTo(origin));
        return new Chain(Arrays.stream(origin).map(BigDecimal::doubleValue).toList(), steps);
    }

    Chain with(TailRule rule, Approximation error) {
        return new Chain(origin, steps, rule, error);
    }

    /** Whether the probabilities are those of the process, and not a guess. */
    public boolean isWeighted() {
        return tails != TailRule.UNKNOWN;
    }

    static Chain unroll(double[] start, int length, Law law) {
        List<Step> steps = new ArrayList<>();
        List<Long> states = List.of(0L);
        StepOutcomes outcomes = null;
        long branches = 0;
        for (int index = 0; index < length; index++) {
            double[][] values = law.values(index);
            branches += (long) states.size() * values.length;
            Limits.BRANCHES.checkSoFar("process.steps", (double) branches);
            double[][] rows = new double[states.size()][];
            for (int state = 0; state < rows.length; state++) {
                rows[state] = law.probabilities(index, states.get(state));
            }
            int[] possible = IntStream.range(0, values.length)
                    .filter(outcome -> Arrays.stream(rows).anyMatch(row -> row[outcome] > 0))
                    .toArray();
            double[][] probabilities =
                    Arrays.stream(rows).map(row -> select(row, possible)).toArray(double[][]::new);
            int[][] successors = new int[rows.length][possible.length];
            states = link(index, states, probabilities, possible, law, successors);
            law.reached(index, states);
            if (outcomes == null || !outcomes.areOf(values, possible)) {
                outcomes = new StepOutcomes(values, possible);
            }

            Step step = new Step(outcomes, probabilities, successors, states.size());
            steps.add(index > 0 && step.sameAs(steps.get(index - 1)) ? steps.get(index - 1) : step);
        }
        return of(start, steps);
    }

    private static double[] select(double[] row, int[] outcomes) {
        return outcomes.length == row.length
                ? row
                : Arrays.stream(outcomes).mapToDouble(outcome -> row[outcome]).toArray();
    }

    /** Numbers the next layer's states in the order of their labels, which it returns. */
    private static List<Long> link(
            int step, List<Long> states, double[][] probabilities, int[] possible, Law law, int[][] successors) {
        Map<Long, Integer> reached = new TreeMap<>();
        for (int state = 0; state < states.size(); state++) {
            for (int outcome = 0; outcome < possible.length; outcome++) {
                if (probabilities[state][outcome] > 0) {
                    reached.put(law.next(step, states.get(state), possible[outcome]), 0);
                }
            }
        }
        List<Long> labels = List.copyOf(reached.keySet());
        IntStream.range(0, labels.size()).forEach(number -> reached.put(labels.get(number), number));
        for (int state = 0; state < states.size(); state++) {
            for (int outcome = 0; outcome < possible.length; outcome++) {
                successors[state][outcome] = probabilities[state][outcome] > 0
                        ? Objects.requireNonNull(reached.get(law.next(step, states.get(state), possible[outcome])))
                        : -1;
            }
        }
        return labels;
    }

    public int dimensions() {
        return origin.size();
    }

    /** As {@link StochasticProcess#sumAt}. */
    public double[] sumAt(double... offset) {
        return sumAt(origin, offset);
    }

    static double[] sumAt(List<Double> origin, double[] offset) {
        double[] sum = new double[offset.length];
        for (int axis = 0; axis < sum.length; axis++) {
            sum[axis] = Decimals.tidy(origin.get(axis) + offset[axis], Math.abs(origin.get(axis)));
        }
        return sum;
    }

    /** The chain of some linear combinations of this one's sum, with a row of coefficients for each. */
    public Chain projected(List<List<Double>> rows) {
        BigDecimal[] shifted =
                rows.stream().map(row -> combination(row, origin::get)).toArray(BigDecimal[]::new);
        List<Step> images = new ArrayList<>();
        Step previous = null;
        for (Step step : steps) {
            Step image = step.equals(previous) ? images.get(images.size() - 1) : step.withValues(projected(step, rows));
            image.addMiddleTo(shifted);
            images.add(image);
            previous = step;
        }
        return new Chain(
                Arrays.stream(shifted).map(BigDecimal::doubleValue).toList(),
                images,
                tails,
                approximation.projected(rows));
    }

    /** The rows that pick out the coordinates from one position up to another. */
    public List<List<Double>> axes(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(row -> IntStream.range(0, dimensions())
                        .mapToObj(axis -> axis == row ? 1.0 : 0.0)
                        .toList())
                .toList();
    }

    private static double[][] projected(Step step, List<List<Double>> rows) {
        return IntStream.range(0, step.outcomes())
                .mapToObj(outcome -> rows.stream()
                        .mapToDouble(row -> combination(row, axis -> step.increment(outcome, axis))
                                .doubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static BigDecimal combination(List<Double> row, IntToDoubleFunction coordinates) {
        return IntStream.range(0, row.size())
                .mapToObj(axis ->
                        BigDecimal.valueOf(row.get(axis)).multiply(BigDecimal.valueOf(coordinates.applyAsDouble(axis))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * The number of pairs of a state and an outcome over all steps, which measures the work of one pass through the
     * chain.
     */
    public long branches() {
        return steps.stream().mapToLong(Step::branches).sum();
    }

    /** Lexicographic order, in which sums that differ only by the order of their terms are equal. */
    public Comparator<double[]> orderOfSums() {
        double[] tolerance = new double[dimensions()];
        Arrays.setAll(
                tolerance,
                axis -> -1e-13
                        * steps.stream().mapToDouble(step -> step.lowest(axis)).sum());
        return (one, other) -> {
            for (int axis = 0; axis < tolerance.length; axis++) {
                if (Math.abs(one[axis] - other[axis]) > tolerance[axis]) {
                    return Double.compare(one[axis], other[axis]);
                }
            }
            return 0;
        };
    }
}

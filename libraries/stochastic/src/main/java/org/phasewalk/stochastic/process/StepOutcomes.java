package org.phasewalk.stochastic.process;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The values that a step can take, centred on the middle of their range. It subtracts in decimals, as the values were
 * written, so that 1000.1 and 1000.3 become exactly what ±0.1 would.
 */
final class StepOutcomes {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final double[][] values;
    private final int[] possible;
    private final double[][] increments;
    private final BigDecimal[] middle;
    private final double[] lowest;
    private final double[] rounding;

    /** Takes the vector of each outcome, where all can be drawn. */
    StepOutcomes(double[][] values) {
        this(values, IntStream.range(0, values.length).toArray());
    }

    /** Takes the vector of each outcome, and the numbers of those that can be drawn. */
    StepOutcomes(double[][] values, int[] possible) {
        this.values = values;
        this.possible = possible;
        int dimensions = values[0].length;
        increments = new double[possible.length][dimensions];
        middle = new BigDecimal[dimensions];
        lowest = new double[dimensions];
        rounding = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            centre(axis);
        }
    }

    private void centre(int axis) {
        DoubleSummaryStatistics range = Arrays.stream(possible)
                .mapToDouble(outcome -> values[outcome][axis])
                .summaryStatistics();
        middle[axis] = BigDecimal.valueOf(range.getMin())
                .add(BigDecimal.valueOf(range.getMax()))
                .multiply(HALF);
        lowest[axis] = centred(range.getMin(), axis);
        rounding[axis] = Math.ulp(Math.max(-range.getMin(), range.getMax()));
        for (int outcome = 0; outcome < possible.length; outcome++) {
            increments[outcome][axis] = centred(values[possible[outcome]][axis], axis);
        }
    }

    private double centred(double value, int axis) {
        return BigDecimal.valueOf(value).subtract(middle[axis]).doubleValue();
    }

    boolean areOf(double[][] otherValues, int[] otherPossible) {
        return Arrays.deepEquals(values, otherValues) && Arrays.equals(possible, otherPossible);
    }

    void addMiddleTo(BigDecimal[] origin) {
        Arrays.setAll(origin, axis -> origin[axis].add(middle[axis]));
    }

    int count() {
        return increments.length;
    }

    double increment(int outcome, int axis) {
        return increments[outcome][axis];
    }

    double lowest(int axis) {
        return lowest[axis];
    }

    double rounding(int axis) {
        return rounding[axis];
    }
}

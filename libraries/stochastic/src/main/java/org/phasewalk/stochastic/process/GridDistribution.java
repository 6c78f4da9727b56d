package org.phasewalk.stochastic.process;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.phasewalk.stochastic.input.Decimals;

/**
 * A distribution whose values are rounded to the nearest multiple of a spacing, halves going down. The multiples are
 * known by their index, and a tail that is cut off joins the last of them that is kept.
 */
public final class GridDistribution {
    private final DoubleUnaryOperator atMost;
    private final DoubleUnaryOperator above;
    private final double spacing;

    /** Both functions are given, since neither has any digits left in the other's tail. */
    public GridDistribution(DoubleUnaryOperator atMost, DoubleUnaryOperator above, double spacing) {
        this.atMost = atMost;
        this.above = above;
        this.spacing = spacing;
    }

    /** The indices from {@code first} to {@code last}. */
    public record Window(long first, long last) {
        public double size() {
            return (double) last - (double) first + 1;
        }

        public Window hull(Window other) {
            return new Window(Math.min(first, other.first), Math.max(last, other.last));
        }
    }

    /** The fewest indices that leave out a probability of half of {@code tail} at most on each side. */
    public Window window(double tail) {
        return new Window(
                firstIndex(index -> atMost.applyAsDouble(edge(index)) > tail / 2),
                firstIndex(index -> above.applyAsDouble(edge(index)) <= tail / 2));
    }

    /** The least index at which a condition holds that also holds at every greater one. */
    private static long firstIndex(LongPredicate holds) {
        return Bisection.first(-(1L << 52), 1L << 52, holds);
    }

    /** The greatest value that is rounded to an index. */
    private double edge(long index) {
        return Decimals.tidy(((double) index + 0.5) * spacing, 0);
    }

    /** The values of a window that is small enough to list. */
    public FiniteDistribution within(Window window) {
        double cut = atMost.applyAsDouble(edge(window.first() - 1)) + above.applyAsDouble(edge(window.last()));
        return new FiniteDistribution(
                LongStream.rangeClosed(window.first(), window.last())
                        .mapToObj(index -> new double[] {
                            BigDecimal.valueOf(spacing)
                                    .multiply(BigDecimal.valueOf(index))
                                    .doubleValue()
                        })
                        .toArray(double[][]::new),
                LongStream.rangeClosed(window.first(), window.last())
                        .mapToDouble(index -> between(
                                index == window.first() ? Double.NEGATIVE_INFINITY : edge(index - 1),
                                index == window.last() ? Double.POSITIVE_INFINITY : edge(index)))
                        .toArray(),
                new Approximation(cut, 0, (axis, sign, tail) -> axis > 0 ? 0 : overshoot(window, sign, tail)));
    }

    private double between(double low, double high) {
        double upToHigh = atMost.applyAsDouble(high);
        return Math.max(
                0,
                upToHigh <= 0.5
                        ? upToHigh - atMost.applyAsDouble(low)
                        : above.applyAsDouble(low) - above.applyAsDouble(high));
    }

    private double overshoot(Window kept, int sign, double tail) {
        Window wider = window(tail).hull(kept);
        return spacing * (double) (sign > 0 ? wider.last() - kept.last() : kept.first() - wider.first());
    }
}

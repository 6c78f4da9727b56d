package org.phasewalk.stochastic.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.ValueScale;
import org.phasewalk.stochastic.quantity.Quantity;

/** Says, for each kind of quantity, how its points are keyed and which way their values must run. */
record PointLayouts(Goals goals, int position) implements Quantity.Visitor<PointLayouts.Layout> {
    /**
     * @param points makes a quantity's points from its numbers
     * @param order puts its numbers into the order that their true values must have
     */
    record Layout(Function<List<Estimate>, List<Point>> points, UnaryOperator<List<Finding>> order) {
        List<Finding> ordered(List<Finding> findings) {
            return order.apply(findings);
        }
    }

    private static Layout unordered(BiFunction<Integer, Estimate, Point> point) {
        return new Layout(each(point), UnaryOperator.identity());
    }

    private static Layout rising(List<Double> keys, BiFunction<Double, Estimate, Point> point) {
        return new Layout(
                each((index, estimate) -> point.apply(keys.get(index), estimate)),
                findings -> MonotoneFindings.rising(keys, findings));
    }

    private static Layout falling(List<Double> keys, BiFunction<Double, Estimate, Point> point) {
        return new Layout(rising(keys, point).points(), findings -> MonotoneFindings.falling(keys, findings));
    }

    private static Function<List<Estimate>, List<Point>> each(BiFunction<Integer, Estimate, Point> point) {
        return estimates -> IntStream.range(0, estimates.size())
                .mapToObj(index -> point.apply(index, estimates.get(index)))
                .toList();
    }

    /** A sum of one dimension gives a point with no key, and a vector one for each axis. */
    private static Layout byAxis() {
        return new Layout(
                estimates -> estimates.size() == 1
                        ? List.of(new Point.Single(estimates.get(0)))
                        : each((index, estimate) -> new Point.AtAxis(index + 1, estimate))
                                .apply(estimates),
                UnaryOperator.identity());
    }

    @Override
    public Layout characteristicFunction(Quantity.CharacteristicFunction quantity) {
        return new Layout(
                parts -> IntStream.range(0, quantity.frequencies().size())
                        .<Point>mapToObj(index -> new Point.AtFrequency(
                                new Coordinates(quantity.frequencies().get(index)),
                                parts.get(2 * index),
                                parts.get(2 * index + 1)))
                        .toList(),
                UnaryOperator.identity());
    }

    @Override
    public Layout expectation(Quantity.Expectation quantity) {
        return unordered((index, estimate) -> new Point.Single(estimate));
    }

    @Override
    public Layout distribution(Quantity.Distribution quantity) {
        List<double[]> outcomes = goals.outcomes(position);
        ValueScale scale = new ValueScale(quantity.of());
        return unordered((index, estimate) -> new Point.AtSum(
                new Coordinates(Arrays.stream(outcomes.get(index))
                        .map(scale::value)
                        .boxed()
                        .toList()),
                estimate));
    }

    @Override
    public Layout probability(Quantity.Probability quantity) {
        return quantity.atLeast().isEmpty()
                ? rising(quantity.atMost(), Point.AtMost::new)
                : falling(quantity.atLeast(), Point.AtLeast::new);
    }

    @Override
    public Layout quantile(Quantity.Quantile quantity) {
        // An average of two neighbouring quantiles need not be a value that the sum can take.
        return new Layout(
                rising(quantity.levels(), Point.AtLevel::new).points(),
                findings -> MonotoneFindings.sorted(quantity.levels(), findings));
    }

    @Override
    public Layout delta(Quantity.Delta quantity) {
        return falling(quantity.strikes(), Point.AtStrike::new);
    }

    @Override
    public Layout call(Quantity.Call quantity) {
        return falling(quantity.strikes(), Point.AtStrike::new);
    }

    @Override
    public Layout put(Quantity.Put quantity) {
        return rising(quantity.strikes(), Point.AtStrike::new);
    }

    @Override
    public Layout mean(Quantity.Mean quantity) {
        return byAxis();
    }

    @Override
    public Layout variance(Quantity.Variance quantity) {
        return byAxis();
    }

    @Override
    public Layout expectedShortfall(Quantity.ExpectedShortfall quantity) {
        return rising(quantity.levels(), Point.AtLevel::new);
    }

    @Override
    public Layout finalState(Quantity.FinalState quantity) {
        return unordered(
                (index, estimate) -> new Point.AtState(quantity.states().get(index), estimate));
    }
}

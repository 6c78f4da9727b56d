package org.phasewalk.stochastic.series;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Enclosure;
import org.phasewalk.stochastic.expression.internal.RealInterval;

/**
 * Stands in for the bounds of a function that a program supplies as plain code, which cannot be inspected. Samples can
 * miss a spike, so these bounds are no proof. No function of a request takes this path.
 */
record SampledFunction(ToDoubleFunction<double[]> function) implements BoundedFunction {
    private static final int SAMPLES = 9;

    /** The function itself if it can prove its bounds, and otherwise its sampled form. */
    static BoundedFunction unlessBounded(ToDoubleFunction<double[]> function) {
        return function instanceof BoundedFunction bounded ? bounded : new SampledFunction(function);
    }

    @Override
    public double applyAsDouble(double[] sum) {
        return function.applyAsDouble(sum);
    }

    @Override
    public Enclosure over(List<RealInterval> box) {
        List<Range> ranges =
                box.stream().map(side -> new Range(side.low(), side.high())).toList();
        return Enclosure.rough(UniformGrid.across(ranges, SAMPLES).nodes().stream()
                .map(sum -> RealInterval.point(function.applyAsDouble(sum)))
                .reduce(RealInterval.EMPTY, RealInterval::hull));
    }
}

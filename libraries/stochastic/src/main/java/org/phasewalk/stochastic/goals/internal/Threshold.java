package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Enclosure;
import org.phasewalk.stochastic.expression.internal.RealInterval;

/** The function that is 1 up to a sum and 0 above it, whose mean is the distribution function there. */
public record Threshold(double atMost) implements BoundedFunction {
    @Override
    public double applyAsDouble(double[] sum) {
        return at(sum[0]);
    }

    @Override
    public Enclosure over(List<RealInterval> box) {
        return Enclosure.rough(box.get(0).monotone(this::at));
    }

    private double at(double sum) {
        return sum <= atMost ? 1 : 0;
    }
}

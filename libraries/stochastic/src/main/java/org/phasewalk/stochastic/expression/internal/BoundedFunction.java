package org.phasewalk.stochastic.expression.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A function of the sum that can also prove where its values lie over a box. Error bounds rest on such proofs. */
public interface BoundedFunction extends ToDoubleFunction<double[]> {
    /** What is certain of the function over a box, which has a range for each coordinate of the sum. */
    Enclosure over(List<RealInterval> box);

    /** A function of one coordinate that never falls, or never rises. */
    static BoundedFunction monotone(DoubleUnaryOperator function) {
        return new BoundedFunction() {
            @Override
            public double applyAsDouble(double[] sum) {
                return function.applyAsDouble(sum[0]);
            }

            @Override
            public Enclosure over(List<RealInterval> box) {
                return Enclosure.rough(box.get(0).monotone(function));
            }
        };
    }
}

package org.phasewalk.stochastic.series;

import java.util.function.ToDoubleFunction;

/**
 * A function whose mean is wanted.
 *
 * @param field the part of the request that it comes from, for errors
 * @param function takes the whole sum. Those of requests prove their own bounds. One that is plain code can only be
 *     sampled, so where the sums are too many to list, a narrow spike in it can go unseen
 * @param lowest a bound on the function everywhere, infinite where none is known
 */
public record Integrand(String field, ToDoubleFunction<double[]> function, double lowest, double highest) {
    /** Whether both bounds are known. */
    boolean bounded() {
        return Double.isFinite(highest - lowest);
    }
}

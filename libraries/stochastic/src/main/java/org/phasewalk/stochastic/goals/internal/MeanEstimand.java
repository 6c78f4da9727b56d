package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.series.Integrand;

/**
 * A point that is the mean of one function, or 1 minus that.
 *
 * @param ceiling a bound on the point that the function's range does not give, or infinity
 */
public record MeanEstimand(Measurand function, boolean complement, double ceiling) implements Estimand {
    public static MeanEstimand of(Measurand function) {
        return new MeanEstimand(function, false, Double.POSITIVE_INFINITY);
    }

    /** The function of the whole sum whose mean this point is. */
    public Integrand integrand() {
        Integrand plain = function.whole().integrand();
        return complement
                ? new Integrand(
                        plain.field(),
                        sum -> 1 - plain.function().applyAsDouble(sum),
                        1 - plain.highest(),
                        1 - plain.lowest())
                : plain;
    }

    @Override
    public Interval interval(Evidence evidence) {
        Interval mean = evidence.mean(function);
        return complement
                ? new Interval(1 - mean.value(), 1 - mean.high(), 1 - mean.low())
                : mean.within(function.whole().integrand().lowest(), ceiling);
    }

    @Override
    public List<Demand> demands(Evidence evidence, double error, boolean rough) {
        return Demand.of(function, error, 1, rough, evidence);
    }

    @Override
    public boolean dependsOnValues() {
        return false;
    }

    @Override
    public boolean isLimitedByAJump(Evidence evidence) {
        Evidence.MeanBounds bounds = evidence.bounds(function);
        return bounds.gap() > 2.0 / 3 * bounds.interval().halfWidth();
    }
}

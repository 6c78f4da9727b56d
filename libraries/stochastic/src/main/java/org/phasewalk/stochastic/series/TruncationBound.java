package org.phasewalk.stochastic.series;

import java.util.List;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.RealInterval;

/**
 * What cutting a process's tails short can change of a function's mean. The two sums differ only with the chance ε that was
 * cut, and then each lies in nested ranges but for ever smaller shares of ε. What is less likely than 10⁻¹² ε is left out.
 *
 * @param values holds the function over the widest of those ranges
 */
record TruncationBound(double error, RealInterval values) {
    private static final int RANGES = 4;

    /** Each range is left this many times less often than the one before. */
    private static final double RARER = 1000;

    private static final int FEW_CUTS = 8;
    private static final int MANY_CUTS = 512;

    static TruncationBound of(Domain domain, Integrand integrand) {
        double chance = domain.approximation().truncated();
        if (chance == 0) {
            return new TruncationBound(0, RealInterval.EMPTY);
        }
        if (integrand.bounded()) {
            RealInterval all = new RealInterval(integrand.lowest(), integrand.highest());
            return new TruncationBound(chance * all.width(), all);
        }
        double error = 0;
        RealInterval values = RealInterval.EMPTY;
        for (int index = 0; index < RANGES; index++) {
            values = values.hull(valuesIn(domain.modelBox(chance / RARER), domain, integrand));
            error += chance * values.width();
            chance /= RARER;
        }
        return new TruncationBound(error, values);
    }

    private static RealInterval valuesIn(List<Range> box, Domain domain, Integrand integrand) {
        Region region = Region.within(domain, box).orElseThrow();
        BoundedFunction function = SampledFunction.unlessBounded(integrand.function());
        RealInterval rough = region.tightValues(function, RealInterval.EMPTY, FEW_CUTS);
        RealInterval values = rough.isBounded() ? rough : region.tightValues(function, RealInterval.EMPTY, MANY_CUTS);
        Profile.requireBounded(integrand, values, domain, box);
        return values;
    }
}

package org.phasewalk.stochastic.goals.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Integrand;

/**
 * The two lattice points on either side of a jump, as functions whose means are their probabilities. However narrow a
 * smoothed step is, a likely sum right at its edge stays in its gap, as "nothing happens" does at {@code x > 0}. Once that
 * sum's probability is measured by itself, it can be counted on its proper side.
 */
public record AdjacentAtoms(Measurand below, Measurand above) {
    /** Empty where the sum has no lattice. */
    public static Optional<AdjacentAtoms> of(Measurand.View view, SplitFunction.Jump jump) {
        Domain domain = view.projection().domain();
        return domain.fineLattice(0).map(lattice -> {
            double nearest = Math.rint((jump.at() - domain.origin().get(0) - lattice.offset()) / lattice.spacing());
            DoubleUnaryOperator sum =
                    index -> domain.sumAt(new double[] {lattice.offset() + index * lattice.spacing()})[0];
            double last = sum.applyAsDouble(nearest) <= jump.at() ? nearest : nearest - 1;
            return new AdjacentAtoms(atom(view, sum.applyAsDouble(last)), atom(view, sum.applyAsDouble(last + 1)));
        });
    }

    private static Measurand atom(Measurand.View view, double sum) {
        Measurand.View atom = new Measurand.View(
                view.projection(),
                new Integrand(view.integrand().field(), Formula.variable(0).apply(MathOperator.EQUAL, sum), 0, 1));
        return new Measurand(atom, atom);
    }
}

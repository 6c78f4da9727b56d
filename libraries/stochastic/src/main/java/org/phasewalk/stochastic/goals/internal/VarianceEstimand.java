package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.means.Interval;

/**
 * A variance, as E[(y − c)²] − (E[y] − c)² with c the estimated mean. The second term is at most the square of that
 * estimate's error, and only lowers the interval's lower end.
 */
public record VarianceEstimand(Measurands measurands, String field, Formula variable) implements Estimand {
    /** The mean is taken to be within this many of its half-widths, so that it hardly ever spends the confidence too. */
    private static final double CAUTION = 1.5;

    private static final double SQUARE_SHARE = 0.9;

    @Override
    public Interval interval(Evidence evidence) {
        Interval mean = evidence.mean(measurands.of(field, variable));
        Interval square = evidence.mean(squareAbout(mean.value()));
        double offCentre = CAUTION * Math.max(mean.high() - mean.value(), mean.value() - mean.low());
        return new Interval(square.value(), square.low() - offCentre * offCentre, square.high())
                .within(0, Double.POSITIVE_INFINITY);
    }

    private Measurand squareAbout(double centre) {
        return measurands.of(
                field, variable.apply(MathOperator.SUBTRACT, centre).apply(MathOperator.POWER, 2));
    }

    @Override
    public List<Demand> demands(Evidence evidence, double error, boolean rough) {
        Measurand mean = measurands.of(field, variable);
        return List.of(
                Demand.direct(squareAbout(evidence.mean(mean).value()), SQUARE_SHARE * error, 1),
                Demand.direct(mean, Math.sqrt((1 - SQUARE_SHARE) * error) / CAUTION, 0));
    }

    @Override
    public boolean dependsOnValues() {
        return true;
    }
}

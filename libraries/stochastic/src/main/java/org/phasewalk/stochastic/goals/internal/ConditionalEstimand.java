package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;

/**
 * The mean of f given a condition C. For any number θ it equals θ + E[(f − θ)·1_C] / P(C). With θ the ratio of the
 * estimates of E[f·1_C] and P(C), the numerator is near zero, and its interval holds the errors of both with their
 * correlation, as in Fieller's interval.
 */
public final class ConditionalEstimand implements Estimand {
    /** The share of P(C) to which P(C) is measured. It widens the interval by about as much. */
    private static final double CHANCE_SHARE = 0.08;

    /** A forecast takes a condition to hold at least this often, since bounds cannot see that a single sum is likely. */
    private static final double MIN_GUESSED_CHANCE = 1e-3;

    private final Measurands measurands;
    private final String field;
    private final Formula function;
    private final Formula condition;
    private final Measurand chance;
    private @Nullable RealInterval possible;

    public ConditionalEstimand(Measurands measurands, String field, Formula function, Formula condition) {
        this.measurands = measurands;
        this.field = field;
        this.function = function;
        this.condition = condition;
        chance = measurands.of(field + ".given", condition.apply(MathOperator.INDICATOR));
    }

    /** The function f − θ where the condition holds and, elsewhere, a constant. */
    private Measurand centred(double centre, double elsewhere) {
        return measurands.of(
                field + ".function",
                condition.apply(
                        MathOperator.IF, function.apply(MathOperator.SUBTRACT, centre), Formula.constant(elsewhere)));
    }

    /** The values of f where the condition holds. */
    private RealInterval possible() {
        if (possible == null) {
            Measurand.View view = centred(0, Double.NaN).narrowest();
            possible = view.projection().domain().valuesOf((BoundedFunction)
                    view.integrand().function());
            if (possible.isEmpty()) {
                throw new InvalidRequestException(
                        field + ".given", "holds at no value of the sum at which the function is defined");
            }
            if (!possible.isBounded()) {
                throw new InvalidRequestException(
                        field + ".function", "has no finite bound where the condition holds; cap it with min and max");
            }
        }
        return possible;
    }

    private double centre(Evidence evidence) {
        double ratio =
                evidence.mean(centred(0, 0)).value() / evidence.mean(chance).value();
        return Double.isFinite(ratio)
                ? Math.max(possible().low(), Math.min(possible().high(), ratio))
                : (possible().low() + possible().high()) / 2;
    }

    @Override
    public Interval interval(Evidence evidence) {
        double centre = centre(evidence);
        Interval probability = evidence.mean(chance);
        if (probability.low() <= 0) {
            return new Interval(centre, possible().low(), possible().high());
        }
        Interval excess = evidence.mean(centred(centre, 0));
        double low = Math.min(excess.low() / probability.low(), excess.low() / probability.high());
        double high = Math.max(excess.high() / probability.low(), excess.high() / probability.high());
        return new Interval(centre + excess.value() / probability.value(), centre + low, centre + high)
                .within(possible().low(), possible().high());
    }

    @Override
    public List<Demand> demands(Evidence evidence, double error, boolean rough) {
        Interval known = evidence.mean(chance);
        double probability = known.halfWidth() == 0
                ? Math.max(MIN_GUESSED_CHANCE, known.value())
                : Math.max(known.value() - known.halfWidth() / 2, known.halfWidth() / 2);
        return Stream.of(
                        Demand.of(
                                centred(centre(evidence), 0),
                                (1 - CHANCE_SHARE) * error * probability,
                                1 / probability,
                                rough,
                                evidence),
                        Demand.of(chance, CHANCE_SHARE * probability, 0, rough, evidence))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean dependsOnValues() {
        return true;
    }

    @Override
    public boolean isLimitedByAJump(Evidence evidence) {
        return MeanEstimand.of(centred(centre(evidence), 0)).isLimitedByAJump(evidence);
    }
}

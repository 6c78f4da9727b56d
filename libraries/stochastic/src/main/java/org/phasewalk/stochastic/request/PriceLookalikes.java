package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.GbmAverage;
import org.phasewalk.stochastic.process.Mixture;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Underlying;

/** Finds numbers that are compared with the log price of a {@code gbm}, but would make far more sense as prices. */
record PriceLookalikes(Gbm process) {
    /** A log price this many standard deviations from its mean is too unlikely to be what was meant. */
    private static final double UNLIKELY = 4;

    /** Operators whose number scales the sum, and so is no level of it. */
    private static final Set<MathOperator> SCALING =
            Set.of(MathOperator.MULTIPLY, MathOperator.DIVIDE, MathOperator.POWER);

    /** Empty unless the sum is the log price of a {@code gbm}. An average or a mixture is judged by one asset of it. */
    static Optional<PriceLookalikes> of(StochasticProcess process) {
        if (process instanceof GbmAverage average && average.kind() == GbmAverage.Kind.GEOMETRIC) {
            return of(average.asset());
        }
        if (process instanceof Mixture mixture && Underlying.of(mixture).isPresent()) {
            return of(mixture.components().get(0));
        }
        return process instanceof Gbm asset ? Optional.of(new PriceLookalikes(asset)) : Optional.empty();
    }

    /** A warning about the first such threshold, if there is one. */
    Optional<String> among(RequestField field, List<Double> thresholds) {
        return thresholds.stream()
                .filter(this::looksLikeAPrice)
                .findFirst()
                .map(number -> String.format(
                        Locale.ROOT,
                        "%s: %s looks like a price, but the sum of a gbm is the log price, which is about %.3g."
                                + " Add 'of: price' to work in prices, or 'of: log-price' if that is what you mean.",
                        field.path(),
                        Decimals.text(number),
                        process.origin().get(0)));
    }

    /** An expression that takes an exponential is taken to know that its variable is a logarithm. */
    Optional<String> in(RequestField field, Expression expression) {
        List<Formula.Instruction> program = expression.formula().program();
        if (program.contains(new Formula.Apply(MathOperator.EXP)) || program.contains(new Formula.Constant(Math.E))) {
            return Optional.empty();
        }
        List<Double> levels = new ArrayList<>();
        List<Optional<Double>> stack = new ArrayList<>();
        for (Formula.Instruction instruction : program) {
            if (instruction instanceof Formula.Apply apply) {
                List<Optional<Double>> operands =
                        stack.subList(stack.size() - apply.operator().arity(), stack.size());
                if (apply.operator().arity() == 2 && !SCALING.contains(apply.operator())) {
                    operands.forEach(operand -> operand.ifPresent(levels::add));
                }
                operands.clear();
            }
            stack.add(instruction instanceof Formula.Constant number ? Optional.of(number.value()) : Optional.empty());
        }
        return among(field, levels);
    }

    private boolean looksLikeAPrice(double number) {
        double mean = process.origin().get(0);
        double spread = UNLIKELY * process.volatility() * Math.sqrt(process.time());
        double asPrice = Math.abs(Math.log(number) - mean);
        return Math.abs(number - mean) > Math.max(spread, asPrice) && asPrice < Math.max(2 * spread, Math.log(5));
    }
}

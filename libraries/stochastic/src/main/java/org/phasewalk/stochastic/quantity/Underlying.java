package org.phasewalk.stochastic.quantity;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.GbmAverage;
import org.phasewalk.stochastic.process.GbmBarrier;
import org.phasewalk.stochastic.process.Mixture;
import org.phasewalk.stochastic.process.StochasticProcess;

/**
 * How a process's sum gives the price on which an option pays.
 *
 * @param maturity the time over which the payoff is discounted
 */
public record Underlying(Sum sum, double maturity) {
    /** What the sum is. */
    public enum Sum {
        LOG_PRICE,
        PRICE,
        /** The price, or zero where a barrier has made the option void. */
        PRICE_UNLESS_VOID
    }

    /** That which an option states, or else that which its process has. It is empty for a user's own tree that states none. */
    public static Optional<Underlying> of(StochasticProcess process, @Nullable Underlying stated) {
        return stated == null ? of(process) : Optional.of(stated);
    }

    /** That of a process that is known to be a price: a {@code gbm}, or a mixture of like ones that end at one time. */
    public static Optional<Underlying> of(StochasticProcess process) {
        if (process instanceof Gbm asset) {
            return Optional.of(new Underlying(Sum.LOG_PRICE, asset.time()));
        }
        if (process instanceof GbmAverage average) {
            return Optional.of(new Underlying(
                    average.kind() == GbmAverage.Kind.GEOMETRIC ? Sum.LOG_PRICE : Sum.PRICE,
                    average.asset().time()));
        }
        if (process instanceof GbmBarrier barrier) {
            return Optional.of(
                    new Underlying(Sum.PRICE_UNLESS_VOID, barrier.asset().time()));
        }
        List<Optional<Underlying>> ofComponents = process instanceof Mixture mixture
                ? mixture.components().stream().map(Underlying::of).distinct().toList()
                : List.of();
        return ofComponents.size() == 1 ? ofComponents.get(0) : Optional.empty();
    }

    /** The discounted payoff as a function of the sum. Like its type, this is not part of the stable API. */
    public Formula call(double rate, double strike) {
        return price().apply(MathOperator.SUBTRACT, strike)
                .apply(MathOperator.MAX, 0)
                .apply(MathOperator.MULTIPLY, discount(rate));
    }

    /** As {@link #call}. */
    public Formula put(double rate, double strike) {
        Formula payoff = Formula.constant(strike)
                .apply(MathOperator.SUBTRACT, price())
                .apply(MathOperator.MAX, 0)
                .apply(MathOperator.MULTIPLY, discount(rate));
        return sum == Sum.PRICE_UNLESS_VOID ? price().apply(MathOperator.IF, payoff, Formula.constant(0)) : payoff;
    }

    /** The most that a put can be worth. A sum that is itself the price may be negative. */
    public double mostOfPut(double rate, double strike) {
        return sum == Sum.PRICE ? Double.POSITIVE_INFINITY : discount(rate) * strike;
    }

    private double discount(double rate) {
        return Math.exp(-rate * maturity);
    }

    private Formula price() {
        return sum == Sum.LOG_PRICE ? Formula.variable(0).apply(MathOperator.EXP) : Formula.variable(0);
    }
}

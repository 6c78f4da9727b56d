package org.phasewalk.stochastic.quantity;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phasewalk.stochastic.process.Gbm;

/** The functions of the whole sum, which is the log price, whose means are an option's Delta and price. */
public final class Payoffs {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private Payoffs() {}

    /** Φ(d₁). */
    public static DoubleUnaryOperator delta(Gbm process, Quantity.Delta delta, double strike) {
        return d1(process, delta, strike).andThen(NORMAL::cumulativeProbability);
    }

    /** d₁ = (ln(price / strike) + (r + σ²/2)(T − t)) / (σ√(T − t)), the variable of the paper's series. */
    public static DoubleUnaryOperator d1(Gbm process, Quantity.Delta delta, double strike) {
        double deviation = deviation(process, delta);
        double carry = delta.rate() * (delta.maturity() - process.time()) + deviation * deviation / 2;
        double logStrike = Math.log(strike);
        return logPrice -> (logPrice - logStrike + carry) / deviation;
    }

    /** σ√(T − t): how far the log price moves for d₁ to move by one. */
    public static double deviation(Gbm process, Quantity.Delta delta) {
        return process.volatility() * Math.sqrt(delta.maturity() - process.time());
    }

    public static DoubleUnaryOperator call(Gbm process, double rate, double strike) {
        return Underlying.of(process).orElseThrow().call(rate, strike).ofOneVariable();
    }

    /**
     * What the asset at the process's time is worth, discounted: no call on it is worth more. It is the figure for
     * continuous time, which the walk's own mean price never exceeds.
     */
    public static double assetWorth(Gbm process, double rate) {
        return process.spot() * Math.exp((process.drift() - rate) * process.time());
    }

    public static DoubleUnaryOperator put(Gbm process, double rate, double strike) {
        return Underlying.of(process).orElseThrow().put(rate, strike).ofOneVariable();
    }
}

package org.phasewalk.stochastic.process;

import java.util.Collections;
import java.util.List;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;

/**
 * Geometric Brownian motion as a binary walk. The sum is the log price, which each step moves by
 * (μ − σ²/2)t/n ± σ√(t/n) with equal probability.
 */
public record Gbm(double spot, double drift, double volatility, double time, int steps) implements StochasticProcess {
    @Override
    public List<Double> origin() {
        return List.of(Math.log(spot) + (drift - volatility * volatility / 2) * time);
    }

    @Override
    public Chain chain() {
        double move = volatility * Math.sqrt(time / steps);
        StepOutcomes downOrUp = new StepOutcomes(new double[][] {{-move}, {move}});
        Step step = new Step(downOrUp, new double[][] {{0.5, 0.5}}, new int[][] {{0, 0}}, 1);
        return new Chain(origin(), Collections.nCopies(steps, step));
    }

    /** The log price after so many steps, of which so many went up. */
    double logPrice(int taken, double ups) {
        return Math.log(spot)
                + (drift - volatility * volatility / 2) * time * taken / steps
                + (2 * ups - taken) * volatility * Math.sqrt(time / steps);
    }

    /** The price after so many steps, of which so many went up. */
    double price(int taken, double ups) {
        double price = Math.exp(logPrice(taken, ups));
        if (!(price <= Limits.MAX_MAGNITUDE)) {
            throw new InvalidRequestException("process.volatility", "lets the price pass 1e100 within these steps");
        }
        return price;
    }

    /** The walk that counts the steps that go up. */
    LatticeWalk ups() {
        return new LatticeWalk(new double[1], steps, new double[][] {{0}, {1}}, (step, ups) -> new double[] {0.5, 0.5});
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.gbm(this);
    }
}

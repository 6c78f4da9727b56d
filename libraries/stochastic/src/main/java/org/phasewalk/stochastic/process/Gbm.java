package org.phasewalk.stochastic.process;

import java.util.Collections;
import java.util.List;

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
        StepOutcomes downOrUp = new StepOutcomes(new double[][] {{-move}, {move}}, new int[] {0, 1});
        Step step = new Step(downOrUp, new double[][] {{0.5, 0.5}}, new int[][] {{0, 0}}, 1);
        return new Chain(origin(), Collections.nCopies(steps, step));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.gbm(this);
    }
}

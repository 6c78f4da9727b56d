package org.phasewalk.stochastic.process;

import java.util.Collections;
import java.util.stream.IntStream;

/**
 * The average of a {@link Gbm}'s prices after each step. The sum is the arithmetic average itself, or the logarithm of
 * the geometric one.
 *
 * @param sum the process that adds the average up
 */
public record GbmAverage(Gbm asset, Kind kind, StochasticProcess sum) implements StochasticProcess {
    public enum Kind {
        ARITHMETIC,
        GEOMETRIC
    }

    public static GbmAverage of(Gbm asset, Kind kind) {
        return new GbmAverage(
                asset,
                kind,
                kind == Kind.ARITHMETIC
                        ? Accumulated.of(asset.ups(), (step, ups) ->
                                new double[] {asset.price(step, ups[0]) / asset.steps()})
                        : geometric(asset));
    }

    /** A step moves every later log price alike, so the steps are independent and each counts by how many prices follow it. */
    private static Independent geometric(Gbm asset) {
        int steps = asset.steps();
        double move = asset.volatility() * Math.sqrt(asset.time() / steps) / steps;
        double centre = (asset.logPrice(1, 0.5) + asset.logPrice(steps, steps / 2.0)) / 2;
        return Independent.of(
                new double[] {centre},
                IntStream.range(0, steps)
                        .mapToObj(step -> new double[][] {{(step - steps) * move}, {(steps - step) * move}})
                        .toList(),
                Collections.nCopies(steps, new double[] {0.5, 0.5}));
    }

    @Override
    public Chain chain() {
        return sum.chain();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.gbmAverage(this);
    }
}

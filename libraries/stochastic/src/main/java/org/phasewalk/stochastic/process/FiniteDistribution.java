package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values of one draw, with their probabilities.
 *
 * @param values the vector of each outcome
 * @param approximation what was lost if the values are cut from a distribution with longer tails
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are passed on to a chain, and never compared.
public record FiniteDistribution(double[][] values, double[] probabilities, Approximation approximation) {
    public int size() {
        return values.length;
    }

    /** How far up to so many draws can raise a sum or, for sign −1, lower it, but for a chance of {@code tail}: Chernoff's bound. */
    double reach(int draws, int axis, int sign, double tail) {
        double[] gains = Arrays.stream(values)
                .mapToDouble(value -> Math.max(0, sign * value[axis]))
                .toArray();
        double largest = Arrays.stream(gains).max().orElseThrow();
        return largest == 0
                ? 0
                : DoubleStream.iterate(1.0 / 16, rate -> rate < 512, rate -> 1.5 * rate)
                        .map(rate -> {
                            double moment = IntStream.range(0, size())
                                    .mapToDouble(outcome ->
                                            probabilities[outcome] * Math.exp(rate * gains[outcome] / largest))
                                    .sum();
                            return largest * (draws * Math.log(moment) - Math.log(tail)) / rate;
                        })
                        .reduce(draws * largest, Math::min);
    }
}

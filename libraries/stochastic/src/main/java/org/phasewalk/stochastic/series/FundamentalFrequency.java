package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The frequency along one axis of which most measured frequencies are multiples.
 *
 * @param frequency zero if none varies along this axis
 * @param order the highest multiple measured
 */
record FundamentalFrequency(double frequency, long order) {
    private static final double TOLERANCE = 1e-5;

    /**
     * Finds the fundamental. It tries the lowest frequency, and also the median gap in case the lowest is missing or is
     * no harmonic.
     */
    static FundamentalFrequency of(double[] frequencies) {
        double[] sizes = Arrays.stream(frequencies)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .distinct()
                .toArray();
        if (sizes.length == 0) {
            return new FundamentalFrequency(0, 0);
        }
        double[] gaps = IntStream.range(0, sizes.length)
                .mapToDouble(index -> sizes[index] - (index == 0 ? 0 : sizes[index - 1]))
                .sorted()
                .toArray();
        double base = Stream.of(sizes[0], gaps[gaps.length / 2])
                .max(Comparator.comparingInt(candidate -> multiples(sizes, candidate).length))
                .orElseThrow();
        double[] multiples = multiples(sizes, base);
        double highest = multiples[multiples.length - 1];
        long order = Math.round(highest / base);
        return new FundamentalFrequency(highest / (double) order, order);
    }

    private static double[] multiples(double[] sizes, double base) {
        return Arrays.stream(sizes)
                .filter(size -> size > base / 2 && new FundamentalFrequency(base, 0).divides(size))
                .toArray();
    }

    boolean divides(double other) {
        return Math.abs(other - (double) multiple(other) * frequency) <= TOLERANCE * frequency;
    }

    long multiple(double other) {
        return frequency == 0 ? 0 : Math.round(other / frequency);
    }
}

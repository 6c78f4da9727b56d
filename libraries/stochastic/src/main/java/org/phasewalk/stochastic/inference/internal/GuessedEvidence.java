package org.phasewalk.stochastic.inference.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;

/**
 * A guess at the sum's distribution, for forecasting what a plan will cost. It takes the tail bounds to be as tight as
 * they are for a normal distribution: where a bound allows a chance of exp(−r²/2), it guesses Φ(−r). The coordinates are
 * taken to be independent. A guess chooses a first round and a limit on shots, and never enters an interval.
 */
public final class GuessedEvidence implements Evidence {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int KNOTS_A_SIDE = 28;
    private static final double KNOT_SPACING = 0.25;

    private final Map<Domain, double[]> probabilities = new HashMap<>();
    private final Map<Measurand, MeanBounds> known = new HashMap<>();

    @Override
    public MeanBounds bounds(Measurand function) {
        return known.computeIfAbsent(function, key -> {
            Domain domain = key.narrowest().projection().domain();
            double[] weights = probabilities(domain);
            double mean = 0;
            for (int point = 0; point < weights.length; point++) {
                double value = key.narrowest()
                        .integrand()
                        .function()
                        .applyAsDouble(domain.sums().get(point));
                // A function that is undefined somewhere is refused, by its field, when it is fitted.
                mean += Double.isFinite(value) ? weights[point] * value : 0;
            }
            return MeanBounds.unsmoothed(new Interval(mean, mean, mean));
        });
    }

    @Override
    public double radiusFor(Measurand function, double gap) {
        Domain domain = function.narrowest().projection().domain();
        int fineness = 16;
        Bracket bracket = Bracket.around(function.narrowest().profile(), fineness);
        double found =
                (bracket.above().mean(probabilities(domain)) - bracket.below().mean(probabilities(domain))) / 2;
        return domain.likelyWidth(0) / fineness * Math.min(1, gap / found);
    }

    private double[] probabilities(Domain domain) {
        return probabilities.computeIfAbsent(domain, key -> {
            double[] weights = new double[key.sums().size()];
            Arrays.fill(weights, 1);
            for (int axis = 0; axis < key.dimensions(); axis++) {
                weighAlong(key, axis, weights);
            }
            double total = Arrays.stream(weights).sum();
            return Arrays.stream(weights).map(weight -> weight / total).toArray();
        });
    }

    /** Gives each point the guessed chance of the stretch of one axis that is nearer to it than to any other point. */
    private static void weighAlong(Domain domain, int axis, double[] weights) {
        double[] knots = IntStream.rangeClosed(-KNOTS_A_SIDE, KNOTS_A_SIDE)
                .mapToDouble(knot -> {
                    Range range =
                            domain.bounds().unroundedRange(axis, 2 * Math.exp(-Math.pow(knot * KNOT_SPACING, 2) / 2));
                    return domain.origin().get(axis) + (knot < 0 ? range.low() : range.high());
                })
                .sorted()
                .toArray();
        double[] places = domain.sums().stream()
                .mapToDouble(sum -> sum[axis])
                .sorted()
                .distinct()
                .toArray();
        double[] edges = IntStream.rangeClosed(0, places.length)
                .mapToDouble(index -> index == 0
                        ? 0
                        : index == places.length ? 1 : chanceBelow(knots, (places[index - 1] + places[index]) / 2))
                .toArray();
        for (int point = 0; point < weights.length; point++) {
            int place = Arrays.binarySearch(places, domain.sums().get(point)[axis]);
            weights[point] *= Math.max(1e-30, edges[place + 1] - edges[place]);
        }
    }

    private static double chanceBelow(double[] knots, double sum) {
        int found = Arrays.binarySearch(knots, sum);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0 || above == knots.length) {
            return above == 0 ? 0 : 1;
        }
        double along = found >= 0 ? 1 : (sum - knots[above - 1]) / (knots[above] - knots[above - 1]);
        return NORMAL.cumulativeProbability((above - 1 + along - KNOTS_A_SIDE) * KNOT_SPACING);
    }
}

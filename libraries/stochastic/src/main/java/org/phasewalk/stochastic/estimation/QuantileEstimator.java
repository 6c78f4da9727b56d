package org.phasewalk.stochastic.estimation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.series.Domain;

/**
 * Inverts the estimated distribution function by bisection. A quantile's interval runs from the first sum at which the
 * function may have reached the level to the first at which it must have.
 */
final class QuantileEstimator {
    private final int position;
    private final IntervalEstimator intervalEstimator;
    private final boolean listed;
    private final boolean discrete;
    private final double[] sums;
    private final Map<Integer, Interval> atMost = new HashMap<>();

    QuantileEstimator(int position, Domain domain, IntervalEstimator intervalEstimator) {
        this.position = position;
        this.intervalEstimator = intervalEstimator;
        listed = domain.support().isPresent();
        discrete = domain.discrete();
        DoubleStream known = domain.support().orElse(domain.sums()).stream().mapToDouble(sum -> sum[0]);
        DoubleStream ends = listed
                ? DoubleStream.empty()
                : DoubleStream.of(domain.certain(0).low(), domain.certain(0).high());
        sums = DoubleStream.concat(known, ends).sorted().toArray();
    }

    Interval at(double level) {
        int value = first(chance -> chance.value() >= level);
        int low = Math.min(value, first(chance -> chance.high() >= level));
        int high = Math.max(value, first(chance -> chance.low() >= level));
        boolean sumsBelow = low > 0 && !listed && (!discrete || low == 1 || low == sums.length - 1);
        return new Interval(sums[value], sums[sumsBelow ? low - 1 : low], sums[high]);
    }

    /** The widest interval of the distribution function so far, as a probability. */
    double widest() {
        return atMost.values().stream().mapToDouble(Interval::halfWidth).max().orElse(0);
    }

    private int first(Predicate<Interval> reached) {
        int below = -1;
        int above = sums.length - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (reached.test(atMost.computeIfAbsent(
                    middle, index -> intervalEstimator.of(Goals.atMost(position, sums[index]))))) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }
}

package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.series.Domain;

/** The places, in ascending order, at which a one-dimensional distribution is probed: its sums, or nodes among them. */
final class CandidateSums {
    private final boolean listed;
    private final boolean discrete;
    private final double[] sums;

    CandidateSums(Domain domain) {
        listed = domain.support().isPresent();
        discrete = domain.discrete();
        DoubleStream known = domain.support().orElse(domain.sums()).stream().mapToDouble(sum -> sum[0]);
        DoubleStream ends = listed
                ? DoubleStream.empty()
                : DoubleStream.of(domain.certain(0).low(), domain.certain(0).high());
        sums = DoubleStream.concat(known, ends).sorted().toArray();
    }

    int count() {
        return sums.length;
    }

    double at(int index) {
        return sums[index];
    }

    /** The least that a sum can be if it lies above the place before this one. */
    double leastFrom(int index) {
        boolean sumsBetween = index > 0 && !listed && (!discrete || index == 1 || index == sums.length - 1);
        return sums[sumsBetween ? index - 1 : index];
    }

    /** The first place at which a condition holds, by bisection. It is taken to hold at the last. */
    int first(IntPredicate holds) {
        int below = -1;
        int above = sums.length - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (holds.test(middle)) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }

    /** At most so many evenly spaced places from one index to another, both ends included. */
    List<Double> sample(int first, int last, int most) {
        int from = Math.max(0, first);
        int span = Math.min(sums.length - 1, last) - from;
        return IntStream.range(0, most)
                .mapToObj(step -> sums[from + (int) Math.round((double) step * span / (most - 1))])
                .distinct()
                .toList();
    }
}

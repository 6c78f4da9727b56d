package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Tolerance;

/** Decides how precisely a round of sampling measures each point. */
record RoundAims(SamplingContext context) {
    /** No round aims at more than this many times the precision so far, since what it is planned from is only that good. */
    private static final double MAX_GAIN = 8;

    /** The value that a round ends with differs a little from the one that it was planned for. */
    private static final double RELATIVE_MARGIN = 0.97;

    /** A guessed value is taken to be at least this share of what bounds allow, so that a guess of zero forecasts a finite cost. */
    private static final double MIN_GUESS = 0.02;

    /** Whether the shots of the quantity at a position depend on values that only counts can tell. */
    boolean dependsOnValues(int position) {
        return !context.estimands(position).isEmpty()
                && (tolerance(position).relative() > 0
                        || context.estimands(position).get(0).dependsOnValues());
    }

    private Tolerance tolerance(int position) {
        return context.request().tolerance(position).orElseThrow();
    }

    /** The aims that would reach a quantity's accuracy if the guess were right. */
    List<DemandScheduler.Aim> guessed(int position, Evidence guess) {
        List<Estimand> estimands = context.estimands(position);
        Evidence prior = MeasuredEvidence.prior();
        double[] values = estimands.stream()
                .mapToDouble(estimand -> tolerance(position).relative() == 0
                        ? 0
                        : size(estimand.interval(guess), estimand.interval(prior)))
                .toArray();
        double[] errors = halfWidths(position, values);
        // A relative accuracy asks nothing of a point that bounds prove to be exactly zero.
        return IntStream.range(0, errors.length)
                .mapToObj(point ->
                        new DemandScheduler.Aim(position, estimands.get(point), errors[point] > 0 ? errors[point] : 1))
                .toList();
    }

    /** The size of a guessed value, kept within what the bounds allow. */
    private static double size(Interval guess, Interval prior) {
        double largest = Math.max(Math.abs(prior.low()), Math.abs(prior.high()));
        return RELATIVE_MARGIN * Math.min(largest, Math.max(Math.abs(guess.value()), MIN_GUESS * prior.halfWidth()));
    }

    /** The aims of a later round, for those of a quantity's points that the counts leave short of its accuracy. */
    List<DemandScheduler.Aim> unmet(int position, Evidence measured) {
        List<Estimand> estimands = context.estimands(position);
        List<Interval> intervals =
                estimands.stream().map(estimand -> estimand.interval(measured)).toList();
        double[] wanted = halfWidths(
                position, intervals.stream().mapToDouble(Interval::value).toArray());
        double[] cautious = halfWidths(
                position,
                intervals.stream()
                        .mapToDouble(interval -> RELATIVE_MARGIN
                                * Math.max(
                                        Math.abs(interval.value()) - interval.halfWidth() / 2,
                                        interval.halfWidth() / 4))
                        .toArray());
        List<DemandScheduler.Aim> aims = new ArrayList<>();
        for (int point = 0; point < wanted.length; point++) {
            double reached = estimands.get(point).error(measured);
            if (reached > wanted[point] && cautious[point] > 0) {
                boolean last = reached <= MAX_GAIN * cautious[point];
                aims.add(new DemandScheduler.Aim(
                        position,
                        estimands.get(point),
                        last ? cautious[point] : Math.max(Estimand.PILOT * cautious[point], reached / MAX_GAIN)));
            }
        }
        return aims;
    }

    private double[] halfWidths(int position, double[] values) {
        return context.goals().requirements(position).halfWidths(tolerance(position), values);
    }
}

package org.phasewalk.stochastic.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Spacing;
import org.phasewalk.stochastic.process.Step;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Bounds on the sum less its origin. */
public final class SumBounds {
    /** How far, in lattice spacings, rounding may put a bound on the wrong side of a lattice point. */
    private static final double SLACK = 1e-6;

    private record Axis(Range range, Optional<Lattice> lattice, MartingaleTailBound martingale) {}

    private final Chain chain;
    private final List<Axis> axes;

    private SumBounds(Chain chain) {
        this.chain = chain;
        axes = IntStream.range(0, chain.dimensions())
                .mapToObj(axis -> axis(chain, axis))
                .toList();
    }

    public static SumBounds of(StochasticProcess process) {
        return new SumBounds(process.chain());
    }

    private static Axis axis(Chain chain, int axis) {
        Range range = new Range(-greatest(chain, axis, -1) + 0.0, greatest(chain, axis, 1));
        MartingaleTailBound martingale = new MartingaleTailBound(chain, axis);
        OptionalDouble found = Spacing.of(chain, axis);
        if (found.isEmpty()) {
            return new Axis(range, Optional.empty(), martingale);
        }
        // Each step's values are centred, so every sum is a multiple of half the spacing.
        double half = found.getAsDouble() / 2;
        Range snapped = new Range(Math.rint(range.low() / half) * half, Math.rint(range.high() / half) * half);
        double offset = Math.abs(Math.rint(range.low() / half) % 2) * half;
        return new Axis(snapped, Optional.of(new Lattice(offset, 2 * half)), martingale);
    }

    /** The greatest of sign × sum over the paths that can occur. */
    private static double greatest(Chain chain, int axis, int sign) {
        double[] best = {0};
        for (Step step : chain.steps()) {
            double[] before = best;
            double[] after = new double[step.nextStates()];
            Arrays.fill(after, Double.NEGATIVE_INFINITY);
            step.forEach((state, outcome, probability, next) ->
                    after[next] = Math.max(after[next], before[state] + sign * step.increment(outcome, axis)));
            best = after;
        }
        return Arrays.stream(best).max().orElseThrow();
    }

    /** The range that the sum never leaves. Both ends can be reached. */
    public Range range(int axis) {
        return axes.get(axis).range();
    }

    /** A range that the sum leaves with a probability of {@code tail} at most. On a lattice, its ends are points. */
    public Range likelyRange(int axis, double tail) {
        Axis along = axes.get(axis);
        if (tail <= 0) {
            return along.range();
        }
        Range likely = along.martingale().likelyRange(tail);
        if (along.lattice().isPresent()) {
            Lattice on = along.lattice().get();
            double first = Math.ceil((likely.low() - on.offset()) / on.spacing() - SLACK);
            double last = Math.floor((likely.high() - on.offset()) / on.spacing() + SLACK);
            likely = new Range(on.offset() + first * on.spacing(), on.offset() + last * on.spacing());
        }
        return new Range(
                Math.max(likely.low(), along.range().low()),
                Math.min(likely.high(), along.range().high()));
    }

    /** A lattice that holds every sum, where the increments have one. */
    public Optional<Lattice> lattice(int axis) {
        return axes.get(axis).lattice();
    }

    /** Every sum that can occur, in lexicographic order, unless there are more than {@code most} or listing is slow. */
    public Optional<List<double[]>> support(int most) {
        return SupportEnumerator.of(chain, most);
    }
}

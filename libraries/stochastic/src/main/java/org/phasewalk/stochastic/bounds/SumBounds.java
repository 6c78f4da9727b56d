package org.phasewalk.stochastic.bounds;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.Spacing;
import org.phasewalk.stochastic.process.Step;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.process.TailRule;

/** Bounds on the sum less its origin. */
public final class SumBounds {
    /** How far, in lattice spacings, rounding may put a bound on the wrong side of a lattice point. */
    private static final double SLACK = 1e-6;

    /** Beyond so many points, the rounding of a sum could pass for a step to the next one. */
    private static final double MAX_FINE_POINTS = 1e12;

    private record Axis(Range range, Optional<Lattice> lattice, TailBound tails) {}

    private final Chain chain;
    private final List<Axis> axes;

    private SumBounds(Chain chain) {
        this.chain = chain;
        axes = IntStream.range(0, chain.dimensions())
                .mapToObj(axis -> axis(chain, axis))
                .toList();
    }

    public static SumBounds of(StochasticProcess process) {
        return of(process.chain());
    }

    public static SumBounds of(Chain chain) {
        return new SumBounds(chain);
    }

    private static Axis axis(Chain chain, int axis) {
        Range range = new Range(-greatest(chain, axis, -1) + 0.0, greatest(chain, axis, 1));
        TailBound tails = chain.tails() == TailRule.MOMENTS
                ? new ChernoffTailBound(chain, axis, range).and(new PowerTailBound(chain, axis))
                : new MartingaleTailBound(chain, axis);
        OptionalDouble found = Spacing.of(chain, axis);
        if (found.isEmpty()) {
            return new Axis(range, Optional.empty(), tails);
        }
        // Each step's values are centred, so every sum is a multiple of half the spacing.
        double half = found.getAsDouble() / 2;
        Range snapped = new Range(Math.rint(range.low() / half) * half, Math.rint(range.high() / half) * half);
        return new Axis(snapped, Optional.of(latticeThrough(range.low(), 2 * half)), tails);
    }

    private static Lattice latticeThrough(double sum, double spacing) {
        return new Lattice(Math.abs(Math.rint(sum / (spacing / 2)) % 2) * (spacing / 2), spacing);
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
        if (tail <= 0 || !chain.isWeighted()) {
            return along.range();
        }
        Range likely = along.tails().likelyRange(tail);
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

    /**
     * As {@link #likelyRange}, before its ends are moved in to the lattice and to the sums that can be reached. It is only a
     * guess where the chain's probabilities are.
     */
    public Range unroundedRange(int axis, double tail) {
        return axes.get(axis).tails().likelyRange(tail);
    }

    /** A lattice that holds every sum, where the increments have one. */
    public Optional<Lattice> lattice(int axis) {
        return axes.get(axis).lattice();
    }

    /**
     * The {@link #lattice} or, failing that, the one that the values' decimal places give, as cents do to a book in
     * millions. It is empty where rounding could not tell that lattice's points apart.
     */
    public Optional<Lattice> fineLattice(int axis) {
        return lattice(axis).or(() -> {
            double spacing = decimalSpacing(axis);
            double span = chain.steps().stream()
                    .mapToDouble(step -> -step.lowest(axis))
                    .sum();
            return span / spacing * Math.sqrt(chain.steps().size()) < MAX_FINE_POINTS
                    ? Optional.of(latticeThrough(range(axis).low(), spacing))
                    : Optional.empty();
        });
    }

    /** The greatest common divisor of the differences between each step's values, taken as decimals. */
    private double decimalSpacing(int axis) {
        BigDecimal divisor = BigDecimal.ZERO;
        for (Step step : chain.steps().stream().distinct().toList()) {
            BigDecimal lowest = BigDecimal.valueOf(step.lowest(axis));
            for (int outcome = 0; outcome < step.outcomes(); outcome++) {
                BigDecimal difference =
                        BigDecimal.valueOf(step.increment(outcome, axis)).subtract(lowest);
                int scale = Math.max(divisor.scale(), difference.scale());
                divisor = new BigDecimal(
                        divisor.setScale(scale)
                                .unscaledValue()
                                .gcd(difference.setScale(scale).unscaledValue()),
                        scale);
            }
        }
        return divisor.doubleValue();
    }

    /** Every sum that can occur, in lexicographic order, unless there are more than {@code most} or listing is slow. */
    public Optional<List<double[]>> support(int most) {
        return SupportEnumerator.of(chain, most);
    }
}

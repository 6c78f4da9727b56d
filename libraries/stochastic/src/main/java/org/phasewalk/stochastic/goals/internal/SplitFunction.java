package org.phasewalk.stochastic.goals.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Enclosure;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.series.Bracket;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fit;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.Integrand;
import org.phasewalk.stochastic.series.Profile;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/**
 * A function of one coordinate as its jumps and a remainder: f(x) = g(x) + Σ height × 1[x ≤ at]. A short series follows the
 * remainder, and a {@link SmoothedStep} bounds each jump from both sides. No proof depends on every jump being found, since
 * one that is missed stays in the remainder, whose own bound then shows it.
 *
 * @param remainder null where it is zero
 */
public record SplitFunction(
        Domain domain, List<Jump> jumps, @Nullable Integrand remainder) {
    private static final int MAX_JUMPS = 64;

    /** Finding one jump takes two enclosures for each bit of a double. */
    private static final int MAX_ENCLOSURES = 130 * MAX_JUMPS;

    /** The function falls by {@code height} just above {@code at}. */
    public record Jump(double at, double height) {}

    /** Splits off the jumps that lie in a range of whole sums. Empty if there is none, or they are too many to find. */
    public static Optional<SplitFunction> of(Measurand.View view, Range range) {
        Domain domain = view.projection().domain();
        Integrand integrand = view.integrand();
        if (integrand.function() instanceof Threshold threshold) {
            return Optional.of(new SplitFunction(domain, List.of(new Jump(threshold.atMost(), 1)), null))
                    .filter(split -> threshold.atMost() >= range.low() && threshold.atMost() <= range.high());
        }
        if (domain.dimensions() > 1 || !(integrand.function() instanceof Formula formula)) {
            return Optional.empty();
        }
        Range certain = domain.certain(0);
        List<Jump> jumps =
                find(formula, new Range(Math.max(range.low(), certain.low()), Math.min(range.high(), certain.high())));
        return Optional.of(new SplitFunction(
                        domain,
                        jumps,
                        new Integrand(
                                integrand.field(),
                                new Remainder(formula, jumps),
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY)))
                .filter(split -> !jumps.isEmpty());
    }

    /** Halves every stretch that is not proved continuous, down to neighbouring doubles. The jumps come in ascending order. */
    private static List<Jump> find(Formula formula, Range range) {
        List<Jump> jumps = new ArrayList<>();
        Deque<RealInterval> open = new ArrayDeque<>(List.of(new RealInterval(range.low(), range.high())));
        for (int tried = 0; tried < MAX_ENCLOSURES && !open.isEmpty(); tried++) {
            RealInterval stretch = open.pop();
            Enclosure enclosure = formula.over(List.of(stretch));
            double middle = middle(stretch);
            if (enclosure.isContinuous() || enclosure.values().isEmpty()) {
                continue;
            }
            if (middle > stretch.low() && middle < stretch.high()) {
                open.push(new RealInterval(middle, stretch.high()));
                open.push(new RealInterval(stretch.low(), middle));
            } else {
                double height = formula.applyAsDouble(new double[] {stretch.low()})
                        - formula.applyAsDouble(new double[] {stretch.high()});
                if (Double.isFinite(height) && height != 0) {
                    jumps.add(new Jump(stretch.low(), height));
                }
            }
        }
        return open.isEmpty() && jumps.size() <= MAX_JUMPS ? jumps : List.of();
    }

    /** The double with as many others below it as above it in the stretch, so that halving ends within 64 steps. */
    private static double middle(RealInterval stretch) {
        if (stretch.low() < 0 && stretch.high() > 0) {
            return 0;
        }
        long bits =
                (Double.doubleToLongBits(Math.abs(stretch.low())) + Double.doubleToLongBits(Math.abs(stretch.high())))
                        >>> 1;
        return Math.copySign(Double.longBitsToDouble(bits), stretch.low() + stretch.high()) + 0.0;
    }

    /** The sum of the jumps' sizes. */
    public double height() {
        return jumps.stream().mapToDouble(jump -> Math.abs(jump.height())).sum();
    }

    /**
     * The series whose means lie below and above the function's, but for their own errors.
     *
     * @param fitter fits the remainder to the same channels; it is not asked for where there is none
     */
    public Bracket.Fits fit(SmoothedStep step, List<Channel> channels, Supplier<Fitter> fitter, Fit.Cost cost) {
        Fit smooth = remainder == null
                ? new Fit(new Combination(0, List.of()), 0, 0, 0)
                : fitter.get().fit(new Profile(domain, remainder), cost);
        Fit below = bound(-1, smooth, step, channels);
        Fit above = bound(1, smooth, step, channels);
        return new Bracket.Fits(below, above, (below.cost(cost) + above.cost(cost)) / 2);
    }

    private Fit bound(int side, Fit smooth, SmoothedStep step, List<Channel> channels) {
        List<Combination.Term> terms = new ArrayList<>(smooth.combination().terms());
        double constant = smooth.combination().constant();
        double series = smooth.series();
        double tail = smooth.tail();
        for (Jump jump : jumps) {
            double height = jump.height();
            Fit edge = step.at(jump.at() + side * Math.copySign(step.radius(), height), channels);
            edge.combination()
                    .terms()
                    .forEach(term ->
                            terms.add(new Combination.Term(term.channel(), height * term.onX(), height * term.onY())));
            constant += height * edge.combination().constant();
            series += Math.abs(height) * edge.series();
            tail += Math.abs(height) * edge.tail();
        }
        Combination sum = remainder == null ? new Combination(constant, terms) : Combination.merged(constant, terms);
        return new Fit(sum, sum.deviation(channels), series, tail);
    }

    /** The formula less its jumps, which is bounded piece by piece between them. */
    private record Remainder(Formula formula, List<Jump> jumps) implements BoundedFunction {
        private double removedAt(double sum) {
            double removed = 0;
            for (Jump jump : jumps) {
                removed += sum <= jump.at() ? jump.height() : 0;
            }
            return removed;
        }

        @Override
        public double applyAsDouble(double[] sum) {
            return formula.applyAsDouble(sum) - removedAt(sum[0]);
        }

        @Override
        public Enclosure over(List<RealInterval> box) {
            RealInterval whole = box.get(0);
            List<Enclosure> pieces = new ArrayList<>();
            double from = whole.low();
            for (Jump jump : jumps) {
                if (jump.at() >= from && jump.at() < whole.high()) {
                    pieces.add(piece(from, jump.at()));
                    from = Math.nextUp(jump.at());
                }
            }
            // Each jump's height makes the pieces on its two sides meet.
            return pieces.stream().reduce(piece(from, whole.high()), Enclosure::joinedTo);
        }

        private Enclosure piece(double low, double high) {
            Enclosure enclosure = formula.over(List.of(new RealInterval(low, high)));
            RealInterval values = enclosure.values();
            return new Enclosure(
                    new RealInterval(values.low() - removedAt(low), values.high() - removedAt(low)),
                    enclosure.slopes());
        }
    }
}

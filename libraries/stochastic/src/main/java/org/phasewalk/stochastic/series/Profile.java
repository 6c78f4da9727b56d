package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.expression.internal.RealInterval;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;

/** A function's values over a domain, and the bound on the mean of what a series leaves of it. */
public final class Profile {
    /** Larger values would overflow when squared and summed. */
    static final double MAX_MAGNITUDE = 1e100;

    private static final int MAX_OUTER_CUTS = 512;

    private final Domain domain;
    private final Integrand integrand;
    private final double[] values;
    private final InterpolationBounds between;

    /** For each shell outside the domain's points, a range that holds the function there. */
    private final List<RealInterval> outer;

    /** Holds the function at and between the points. */
    private final RealInterval extremes;

    private final TruncationBound truncation;

    /** Evaluates the function, and refuses one that is undefined or enormous where the sum can fall. */
    public Profile(Domain domain, Integrand integrand) {
        this.domain = domain;
        this.integrand = integrand;
        values = new double[domain.sums().size()];
        Arrays.setAll(values, point -> at(domain.sums().get(point), MAX_MAGNITUDE));
        between = domain.continuum()
                .map(grid -> InterpolationBounds.of(domain, grid, integrand, values))
                .orElseGet(() -> new InterpolationBounds(values.length));
        outer = IntStream.range(0, domain.outer().size()).mapToObj(this::outer).toList();
        extremes = range(values).hull(between.range());
        truncation = TruncationBound.of(domain, integrand);
    }

    /** Another function that agrees with this one beyond the domain's points and is linear between them. */
    private Profile(Profile original, double[] values) {
        domain = original.domain;
        integrand = new Integrand(
                original.integrand.field(),
                sum -> Double.NaN,
                original.integrand.lowest(),
                original.integrand.highest());
        outer = original.outer;
        truncation = original.truncation;
        this.values = values;
        between = new InterpolationBounds(values.length);
        extremes = range(values);
    }

    private static RealInterval range(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        return new RealInterval(low, high);
    }

    private RealInterval outer(int beyond) {
        if (integrand.bounded()) {
            return new RealInterval(integrand.lowest(), integrand.highest());
        }
        RealInterval seen = range(domain.outer().get(beyond).stream()
                .mapToDouble(sum -> at(sum, Double.MAX_VALUE))
                .toArray());
        if (domain.exhaustive()) {
            return seen;
        }
        // The samples only tell the proof when it is tight enough to stop.
        double allowance = seen.width() / 16;
        List<Range> box = domain.shells().box(domain.shells().inner() + beyond);
        RealInterval proved = Region.within(domain, box)
                .orElseThrow()
                .tightValues(
                        SampledFunction.unlessBounded(integrand.function()),
                        new RealInterval(seen.low() - allowance, seen.high() + allowance),
                        MAX_OUTER_CUTS);
        requireBounded(integrand, proved, domain, box);
        return proved.hull(seen);
    }

    private double at(double[] sum, double largest) {
        double value = integrand.function().applyAsDouble(sum);
        if (!(Math.abs(value) <= largest)) {
            throw new InvalidRequestException(
                    integrand.field(),
                    "is %s at %s, where the sum can fall"
                            .formatted(
                                    Double.isNaN(value) ? "undefined" : "infinite or too large",
                                    sum.length == 1 ? sum[0] : Arrays.toString(sum)));
        }
        return value;
    }

    static void requireBounded(Integrand integrand, RealInterval values, Domain domain, List<Range> box) {
        if (!values.isBounded()) {
            Function<ToDoubleFunction<Range>, String> corner = end -> Arrays.stream(
                            domain.sumAt(box.stream().mapToDouble(end).toArray()))
                    .mapToObj(Decimals::text)
                    .collect(Collectors.joining(", ", box.size() > 1 ? "[" : "", box.size() > 1 ? "]" : ""));
            throw new InvalidRequestException(
                    integrand.field(),
                    ("has no finite bound between %s and %s, where the sum can fall, so no interval could be proved."
                                    + " It may have a pole there; if it has none, or the pole does not matter, cap it with min and max")
                            .formatted(corner.apply(Range::low), corner.apply(Range::high)));
        }
    }

    Profile withValues(double[] others) {
        return new Profile(this, others);
    }

    Domain domain() {
        return domain;
    }

    Integrand integrand() {
        return integrand;
    }

    double value(int point) {
        return values[point];
    }

    /** How far the function can be above its linear interpolant next to a point or, for sign −1, below it. */
    double slack(int point, int sign) {
        return sign > 0 ? between.above(point) : between.below(point);
    }

    /** Whether the function is the same at and between all the points. */
    public boolean flat() {
        return extremes.isPoint();
    }

    /** Whether the function has one value at both ends of the domain, and at every point beyond a shell. */
    boolean levelBeyond(int shell) {
        for (int point = 0; point < values.length; point++) {
            if (values[point] != values[0] && (domain.shellOf(point) > shell || point == values.length - 1)) {
                return false;
            }
        }
        return true;
    }

    /** The function's mean if the domain's points had these probabilities. */
    public double mean(double[] probabilities) {
        return RidgeDecomposition.dot(values, probabilities);
    }

    /** The error that every smooth series has, however long it is, because the function may jump between the points. */
    public double roughness() {
        return domain.discrete() ? 0 : band(domain.everyPoint(), values, 0).series();
    }

    /** The best fit that uses no measurement. Its error is the scale of what there is to learn. */
    public Fit constant() {
        if (flat()) {
            // Most outcomes of a long walk's distribution are such functions, and one point stands for all.
            return fit(List.of(), 0, band(new int[] {domain.innermost()}, new double[1], 0), 0);
        }
        return fit(List.of(), 0, new double[values.length], 0);
    }

    /** Cuts an interval down to the values that the function takes. */
    public Interval possible(Interval interval) {
        RealInterval all = allValues().hull(truncation.values());
        return interval.within(integrand.lowest(), integrand.highest()).within(all.low(), all.high());
    }

    private RealInterval allValues() {
        return outer.stream().reduce(extremes, RealInterval::hull);
    }

    /** How far the function's mean under the model can be from that under the circuit, which has a grid or is cut short. */
    private double approximationError() {
        double displaced = domain.approximation().displaced();
        return truncation.error()
                + (displaced == 0 ? 0 : displaced * allValues().width());
    }

    private double rounding() {
        double magnitude = Math.max(Math.abs(extremes.low()), Math.abs(extremes.high()));
        double spread = integrand.bounded() ? integrand.highest() - integrand.lowest() : extremes.width();
        return (magnitude == 0 ? 0 : 4 * Math.ulp(magnitude)) + 1e-10 * spread;
    }

    /**
     * Completes a series with its constant and its error.
     *
     * @param series the terms' sum at each point of the domain
     * @param margin how far the terms' true sum can be from those values, at and between the points
     */
    Fit fit(List<Combination.Term> terms, double deviation, double[] series, double margin) {
        double amplitude = new Combination(0, terms).amplitude();
        return fit(terms, deviation, band(domain.everyPoint(), series, amplitude), margin + 1e-12 * amplitude);
    }

    /** Completes a series whose residual is known to be within {@code error} of {@code level} in the inner shells. */
    Fit fitWithin(List<Combination.Term> terms, double deviation, double level, double error) {
        ResidualRanges residuals = new ResidualRanges(domain.shells().count());
        residuals.include(0, level - error, level + error);
        return fit(terms, deviation, band(residuals, new Combination(0, terms).amplitude()), 0);
    }

    private Fit fit(List<Combination.Term> terms, double deviation, ResidualRanges.Band band, double margin) {
        return new Fit(
                new Combination(band.centre(), terms),
                deviation,
                band.series() + margin + rounding(),
                band.tail() + approximationError());
    }

    /**
     * Bounds the mean of the residual, function − series.
     *
     * @param series the series' values at these points
     * @param amplitude a bound on the series everywhere
     */
    ResidualRanges.Band band(int[] points, double[] series, double amplitude) {
        ResidualRanges residuals = new ResidualRanges(domain.shells().count());
        for (int position = 0; position < points.length; position++) {
            int point = points[position];
            double residual = values[point] - series[position];
            residuals.include(domain.shellOf(point), residual - between.below(point), residual + between.above(point));
        }
        return band(residuals, amplitude);
    }

    private ResidualRanges.Band band(ResidualRanges inner, double amplitude) {
        for (int beyond = 0; beyond < outer.size(); beyond++) {
            inner.include(
                    domain.shells().inner() + beyond,
                    outer.get(beyond).low() - amplitude,
                    outer.get(beyond).high() + amplitude);
        }
        return inner.band();
    }
}

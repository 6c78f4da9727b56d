package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;

/** A function's values over a domain, and the bound on the mean of what a series leaves of it. */
public final class Profile {
    /** Larger values would overflow when squared and summed. */
    private static final double MAX_MAGNITUDE = 1e100;

    private final Domain domain;
    private final Integrand integrand;
    private final double[] values;
    private final double[] slack;
    private final List<DoubleSummaryStatistics> outer;
    private final DoubleSummaryStatistics extremes;

    /** Evaluates the function, and refuses one that is undefined or enormous where the sum can fall. */
    public Profile(Domain domain, Integrand integrand) {
        this.domain = domain;
        this.integrand = integrand;
        values = domain.sums().stream()
                .mapToDouble(sum -> at(sum, MAX_MAGNITUDE))
                .toArray();
        slack = domain.continuum()
                .map(grid -> InterpolationError.around(grid, values, place -> at(domain.sumAt(place), MAX_MAGNITUDE)))
                .orElseGet(() -> new double[values.length]);
        outer = domain.outer().stream()
                .map(samples -> (integrand.bounded()
                                ? Arrays.stream(new double[] {integrand.lowest(), integrand.highest()})
                                : samples.stream().mapToDouble(sum -> at(sum, Double.MAX_VALUE)))
                        .summaryStatistics())
                .toList();
        extremes = Arrays.stream(values).summaryStatistics();
    }

    /** Another function that agrees with this one beyond the domain's points and is linear between them. */
    private Profile(Profile original, double[] values) {
        domain = original.domain;
        integrand = original.integrand;
        outer = original.outer;
        this.values = values;
        slack = new double[values.length];
        extremes = Arrays.stream(values).summaryStatistics();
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

    Profile withValues(double[] others) {
        return new Profile(this, others);
    }

    Domain domain() {
        return domain;
    }

    double value(int point) {
        return values[point];
    }

    /** How far the function can be from its linear interpolant next to a point. */
    double slack(int point) {
        return slack[point];
    }

    /** Whether the function is the same at and between all the points. */
    public boolean flat() {
        return extremes.getMin() == extremes.getMax();
    }

    /** The best fit that uses no measurement. Its error is the scale of what there is to learn. */
    public Fit constant() {
        if (flat() && domain.discrete()) {
            // Most outcomes of a long walk's distribution are such functions, and one point stands for all.
            return fit(List.of(), 0, band(new int[] {domain.innermost()}, new double[1], 0), 0);
        }
        return fit(List.of(), 0, new double[values.length], 0);
    }

    /** Cuts an interval down to the values that the function takes. */
    public Interval possible(Interval interval) {
        Interval declared = interval.within(integrand.lowest(), integrand.highest());
        if (!domain.exhaustive()) {
            return declared;
        }
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        all.combine(extremes);
        outer.forEach(all::combine);
        return declared.within(all.getMin() - rounding(), all.getMax() + rounding());
    }

    private double rounding() {
        double magnitude = Math.max(Math.abs(extremes.getMin()), Math.abs(extremes.getMax()));
        double spread =
                integrand.bounded() ? integrand.highest() - integrand.lowest() : extremes.getMax() - extremes.getMin();
        return 4 * Math.ulp(magnitude) + 1e-10 * spread;
    }

    /**
     * Completes a series with its constant and its error.
     *
     * @param series the terms' sum at each point of the domain
     * @param margin how far the terms' true sum can be from those values, at and between the points
     */
    Fit fit(List<Combination.Term> terms, double deviation, double[] series, double margin) {
        double amplitude = new Combination(0, terms).amplitude();
        return fit(
                terms,
                deviation,
                band(IntStream.range(0, values.length).toArray(), series, amplitude),
                margin + 1e-12 * amplitude);
    }

    private Fit fit(List<Combination.Term> terms, double deviation, Band band, double margin) {
        return new Fit(
                new Combination(band.centre(), terms), deviation, band.series() + margin + rounding(), band.tail());
    }

    /** The mean residual lies within series + tail of the centre. */
    record Band(double centre, double series, double tail) {}

    /**
     * Bounds the mean of the residual r = function − series. If r ≤ h_j in box j, which the sum leaves with probability
     * at most m_j, then E[r] ≤ h_0 + Σ m_j (h_{j+1} − h_j); likewise from below.
     *
     * @param series the series' values at these points
     * @param amplitude a bound on the series everywhere
     */
    Band band(int[] points, double[] series, double amplitude) {
        int shells = domain.shells().count();
        double[] lows = new double[shells];
        double[] highs = new double[shells];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        for (int position = 0; position < points.length; position++) {
            int point = points[position];
            int shell = domain.shellOf(point);
            double residual = values[point] - series[position];
            lows[shell] = Math.min(lows[shell], residual - slack[point]);
            highs[shell] = Math.max(highs[shell], residual + slack[point]);
        }
        for (int beyond = 0; beyond < outer.size(); beyond++) {
            lows[domain.shells().inner() + beyond] = outer.get(beyond).getMin() - amplitude;
            highs[domain.shells().inner() + beyond] = outer.get(beyond).getMax() + amplitude;
        }
        int first = 0;
        while (lows[first] > highs[first]) {
            first++;
        }
        double low = lows[first];
        double high = highs[first];
        double below = 0;
        double above = 0;
        for (int shell = first + 1; shell < shells; shell++) {
            below += ProbabilityShells.reach(shell) * Math.max(0, low - lows[shell]);
            above += ProbabilityShells.reach(shell) * Math.max(0, highs[shell] - high);
            low = Math.min(low, lows[shell]);
            high = Math.max(high, highs[shell]);
        }
        return new Band(
                (lows[first] + highs[first] + above - below) / 2,
                (highs[first] - lows[first]) / 2,
                (above + below) / 2);
    }
}

package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;

/**
 * Smooth functions below and above a rough one, in one dimension. No short series follows a jump, but it can follow
 * these, and their means enclose the rough function's. They differ only near its rough places, so how far apart the
 * two means lie depends on how much probability is there, which the measurements reveal.
 */
public record Bracket(Profile below, Profile above) {
    private static final int BINS_PER_RADIUS = 8;
    private static final int MAX_BINS = 1 << 16;
    private static final int MIN_FINENESS = 4;
    private static final int MAX_FINENESS = 512;

    /** A series can pass through so few points, wherever they lie. */
    public static final int FEW_POINTS = 32;
    /** A series that leaves this share of a function's range unexplained has missed a jump. */
    private static final double MISSED = 0.2;

    /**
     * The series of both functions.
     *
     * @param expectedCost the half-width if the sum's distribution is about bell-shaped
     */
    public record Fits(Fit below, Fit above, double expectedCost) {
        public Interval over(List<PairedMean> means, double z) {
            return between(below.over(means, z), above.over(means, z));
        }
    }

    /**
     * The interval of a mean that lies between two others. Each end can be wrong on one side only, so the pair has the
     * confidence of one interval.
     */
    public static Interval between(Interval lower, Interval upper) {
        return new Interval(
                (lower.value() + upper.value()) / 2,
                Math.min(lower.low(), upper.low()),
                Math.max(lower.high(), upper.high()));
    }

    /**
     * Whether a bracket may beat this fit: its error comes from a jump, among too many points for a short series to
     * pass through all.
     */
    public static boolean helps(Profile profile, Fit fit, double z) {
        Domain domain = profile.domain();
        return domain.dimensions() == 1
                && domain.points().size() > FEW_POINTS
                && domain.core(0).high() > domain.core(0).low()
                && !profile.flat()
                && fit.bias() > Math.max(MISSED * profile.constant().bias(), 2 * z * fit.deviation());
    }

    /** The values of {@code fineness} that are worth trying on a domain, the coarsest first. */
    public static List<Integer> finenesses(Domain domain) {
        int finest = Math.min(MAX_FINENESS, domain.points().size());
        return IntStream.iterate(MIN_FINENESS, fineness -> fineness <= finest, fineness -> 2 * fineness)
                .boxed()
                .toList();
    }

    public Fits fit(Fitter fitter, Fit.Cost cost) {
        Fit lower = fitter.fit(below, cost);
        Fit upper = fitter.fit(above, cost);
        return new Fits(lower, upper, (lower.cost(cost) + upper.cost(cost) + expectedGap()) / 2);
    }

    /** Fits ever closer pairs, for as long as that narrows the expected interval. The choice uses no measured value. */
    public static Optional<Fits> best(Profile profile, Fitter fitter, Fit.Cost cost) {
        Fits best = null;
        for (int fineness : finenesses(profile.domain())) {
            Fits fits = around(profile, fineness).fit(fitter, cost);
            if (best != null && fits.expectedCost() >= best.expectedCost()) {
                break;
            }
            best = fits;
        }
        return Optional.ofNullable(best);
    }

    /** The mean distance between the two functions, where each point weighs as the chance of reaching its shell. */
    private double expectedGap() {
        Domain domain = below.domain();
        double gap = 0;
        double weights = 0;
        for (int point = 0; point < domain.points().size(); point++) {
            double weight = ProbabilityShells.reach(domain.shellOf(point));
            gap += weight * (above.value(point) - below.value(point));
            weights += weight;
        }
        return gap / weights;
    }

    /** The pair that smooths a jump over a width {@code fineness} times narrower than the likely range of the sum. */
    public static Bracket around(Profile profile, int fineness) {
        Range core = profile.domain().core(0);
        List<double[]> points = profile.domain().points();
        double whole = points.get(points.size() - 1)[0] - points.get(0)[0];
        double bin = Math.max((core.high() - core.low()) / fineness / (4 * BINS_PER_RADIUS), whole / MAX_BINS);
        return new Bracket(envelope(profile, bin, -1), envelope(profile, bin, 1));
    }

    /**
     * A smooth function that is never below this one (or, for sign −1, never above): a running maximum, followed by
     * moving averages that together span no more than it did.
     */
    private static Profile envelope(Profile profile, double bin, int sign) {
        List<double[]> points = profile.domain().points();
        double low = points.get(0)[0];
        int bins = (int) ((points.get(points.size() - 1)[0] - low) / bin) + 2;
        UniformGrid grid = new UniformGrid(List.of(new UniformGrid.Axis(low, bin, bins)));
        double[] tops = new double[bins];
        Arrays.fill(tops, Double.NaN);
        for (int point = 0; point < points.size(); point++) {
            double top = sign * profile.value(point) + profile.slack(point, sign);
            grid.corners(points.get(point), (node, weight) -> tops[node] = tops[node] > top ? tops[node] : top);
        }
        new PeriodicGrid(grid).bridge(tops);
        double[] smooth = running(tops, 2 * BINS_PER_RADIUS, Math::max);
        for (int pass = 0; pass < 4; pass++) {
            smooth = Arrays.stream(running(smooth, BINS_PER_RADIUS / 2, Double::sum))
                    .map(sum -> sum / (BINS_PER_RADIUS + 1))
                    .toArray();
        }
        double[] envelope = smooth;
        return profile.withValues(points.stream()
                .mapToDouble(point -> sign * grid.interpolate(envelope, point))
                .toArray());
    }

    private static double[] running(double[] values, int radius, DoubleBinaryOperator combine) {
        double[] combined = new double[values.length];
        for (int centre = 0; centre < values.length; centre++) {
            combined[centre] = values[Math.max(0, centre - radius)];
            for (int index = centre - radius + 1; index <= centre + radius; index++) {
                combined[centre] = combine.applyAsDouble(
                        combined[centre], values[Math.max(0, Math.min(values.length - 1, index))]);
            }
        }
        return combined;
    }
}

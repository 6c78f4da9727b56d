package org.phasewalk.stochastic.amplitude.likelihood;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A log-likelihood over a range of angles. It has many peaks, which mirror each other about the angles where an
 * outcome's probability turns, and may lie closer together than any grid. So each cell between such angles is searched
 * by itself.
 */
final class LogLikelihoodCurve {
    /** Angles are found to this share of their standard error. */
    private static final double PRECISION = 1e-3;

    private final DoubleUnaryOperator logLikelihood;
    private final double tolerance;
    private final double[] edges;
    private final LocalMaximum[] peaks;
    private final LocalMaximum maximum;

    /** @param information roughly the Fisher information that the counts hold on ω */
    LogLikelihoodCurve(DoubleUnaryOperator logLikelihood, AngleRange range, DoubleStream turns, double information) {
        this.logLikelihood = logLikelihood;
        tolerance = Math.max(1e-14, PRECISION / Math.sqrt(information));
        edges = DoubleStream.concat(turns, DoubleStream.of(range.low(), range.high()))
                .sorted()
                .toArray();
        peaks = IntStream.range(1, edges.length)
                .mapToObj(cell -> LocalMaximum.between(logLikelihood, edges[cell - 1], edges[cell], tolerance))
                .toArray(LocalMaximum[]::new);
        maximum = Arrays.stream(peaks).reduce(LocalMaximum::or).orElseThrow();
    }

    LocalMaximum maximum() {
        return maximum;
    }

    /** The smallest range that holds every angle which a likelihood-ratio test at z standard deviations accepts. */
    AngleRange plausible(double z) {
        double floor = maximum.height() - z * z / 2;
        int first = 0;
        int last = peaks.length - 1;
        while (peaks[first].height() < floor) {
            first++;
        }
        while (peaks[last].height() < floor) {
            last--;
        }
        return spanning(first, last, floor);
    }

    /**
     * The part of {@link #plausible} that is reached from the maximum without crossing an angle that the test rejects.
     */
    AngleRange nearMaximum(double z) {
        double floor = maximum.height() - z * z / 2;
        int first = Arrays.asList(peaks).indexOf(maximum);
        int last = first;
        while (first > 0 && logLikelihood.applyAsDouble(edges[first]) >= floor) {
            first--;
        }
        while (last < peaks.length - 1 && logLikelihood.applyAsDouble(edges[last + 1]) >= floor) {
            last++;
        }
        return spanning(first, last, floor);
    }

    private AngleRange spanning(int first, int last, double floor) {
        return new AngleRange(
                crossing(peaks[first].at(), edges[first], floor), crossing(peaks[last].at(), edges[last + 1], floor));
    }

    private double crossing(double peak, double edge, double floor) {
        if (logLikelihood.applyAsDouble(edge) >= floor) {
            return edge;
        }
        return new BrentSolver(tolerance)
                .solve(
                        Integer.MAX_VALUE,
                        angle -> logLikelihood.applyAsDouble(angle) - floor,
                        Math.min(peak, edge),
                        Math.max(peak, edge));
    }

    /** The logarithm of a probability, finite even at zero. */
    static double log(double probability) {
        return Math.log(Math.max(probability, Double.MIN_NORMAL));
    }
}

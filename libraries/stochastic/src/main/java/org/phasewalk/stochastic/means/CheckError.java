package org.phasewalk.stochastic.means;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The mean error of a probe's check circuits over their paths, which estimates the probe's own bias.
 *
 * @param varianceX that of the mean error in X, from the spread between the paths
 */
public record CheckError(double x, double y, double varianceX, double varianceY, double covariance, int paths) {
    /** The spread of fewer paths than this cannot bound the error of their mean. */
    private static final int MIN_PATHS = 4;

    /** How far one path's corrected X and Y are from its known answer, with their shot noise. */
    public record OfPath(double x, double y, Spread noise) {}

    /**
     * Weights each path by its precision, as an experiment's counts under several calibrations are weighted. Empty if
     * there are too few.
     */
    public static Optional<CheckError> of(List<OfPath> paths) {
        if (paths.size() < MIN_PATHS) {
            return Optional.empty();
        }
        Axis x = Axis.of(paths, OfPath::x, Spread::worstX, Spread::varianceX);
        Axis y = Axis.of(paths, OfPath::y, Spread::worstY, Spread::varianceY);
        return Optional.of(new CheckError(x.mean, y.mean, x.variance(), y.variance(), x.covariance(y), paths.size()));
    }

    double variance(double onX, double onY) {
        return Math.max(0, onX * onX * varianceX + 2 * onX * onY * covariance + onY * onY * varianceY);
    }

    /** The paths' errors in X or in Y. */
    private record Axis(double mean, List<Double> weightedDeviations, double shotVariance) {
        static Axis of(
                List<OfPath> paths,
                ToDoubleFunction<OfPath> error,
                ToDoubleFunction<Spread> worst,
                ToDoubleFunction<Spread> variance) {
            double precision = paths.stream()
                    .mapToDouble(path -> 1 / worst.applyAsDouble(path.noise()))
                    .sum();
            ToDoubleFunction<OfPath> weight = path -> 1 / worst.applyAsDouble(path.noise()) / precision;
            double mean = paths.stream()
                    .mapToDouble(path -> weight.applyAsDouble(path) * error.applyAsDouble(path))
                    .sum();
            return new Axis(
                    mean,
                    paths.stream()
                            .map(path -> weight.applyAsDouble(path) * (error.applyAsDouble(path) - mean))
                            .toList(),
                    paths.stream()
                            .mapToDouble(path ->
                                    Math.pow(weight.applyAsDouble(path), 2) * variance.applyAsDouble(path.noise()))
                            .sum());
        }

        /** Paths that happen to agree do not make their mean surer than their shots do. */
        double variance() {
            return Math.max(shotVariance, covariance(this));
        }

        double covariance(Axis other) {
            int paths = weightedDeviations.size();
            return IntStream.range(0, paths)
                            .mapToDouble(path -> weightedDeviations.get(path) * other.weightedDeviations.get(path))
                            .sum()
                    * paths
                    / (paths - 1);
        }
    }
}

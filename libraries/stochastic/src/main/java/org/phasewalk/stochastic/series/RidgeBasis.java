package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;

/**
 * Regularised least squares at any frequencies. It minimises Σ w r² + μ Σ c² σ², where a point's weight w is the chance
 * of reaching its shell and σ² is a coefficient's variance. One decomposition serves every function and every μ, and
 * μ is then chosen by the true cost. A large domain is fitted at a sample of its points and checked at all of them.
 */
final class RidgeBasis implements SeriesBasis {
    private static final int MAX_ROWS = 1200;
    private static final int MAX_RANK = 200;
    private static final long MAX_ENTRIES = 4_200_000;
    private static final double MAX_WORK = 2e8;
    /** The search for μ runs over powers of ten of the greatest eigenvalue, from this exponent up. */
    private static final double MIN_EXPONENT = -14;

    private static final double MAX_EXPONENT = 1;
    private static final double EXPONENT_STEP = 1.5;
    private static final int REFINEMENTS = 4;

    private final Domain domain;
    private final List<Channel> channels;
    private final int[] chosen;
    private final double[][] waves;
    private final int[] rows;
    private final RidgeDecomposition decomposition;

    /** @param chosen the positions in {@code channels} of those to fit with */
    RidgeBasis(Domain domain, List<Channel> channels, int[] chosen) {
        this.domain = domain;
        this.channels = channels;
        this.chosen = chosen;
        List<double[]> points = domain.points();
        waves = new double[2 * chosen.length][points.size()];
        double[] deviations = new double[waves.length];
        for (int pair = 0; pair < chosen.length; pair++) {
            Channel channel = channels.get(chosen[pair]);
            deviations[2 * pair] = Math.sqrt(channel.varianceX());
            deviations[2 * pair + 1] = Math.sqrt(channel.varianceY());
            for (int point = 0; point < points.size(); point++) {
                double angle = channel.probe().angleAt(points.get(point));
                waves[2 * pair][point] = Math.cos(angle);
                waves[2 * pair + 1][point] = Math.sin(angle);
            }
        }
        rows = sample(points.size());
        double[] weights = Arrays.stream(rows)
                .mapToDouble(row -> ProbabilityShells.reach(domain.shellOf(row)))
                .toArray();
        decomposition = new RidgeDecomposition(waves, deviations, rows, weights);
    }

    /** The most pairs that can be fitted on this domain in a fraction of a second. */
    static int capacity(Domain domain) {
        int points = domain.points().size();
        double columns = points <= MAX_RANK ? MAX_WORK / points / points : MAX_RANK;
        return (int) Math.min(4096, Math.min(columns, (double) MAX_ENTRIES / points) / 2);
    }

    /**
     * Chooses the points to fit at. Steps of the golden ratio spread them evenly, without lining up with a grid's rows.
     */
    private static int[] sample(int points) {
        if (points <= MAX_ROWS) {
            return IntStream.range(0, points).toArray();
        }
        double golden = (Math.sqrt(5) - 1) / 2;
        return IntStream.rangeClosed(0, MAX_ROWS)
                .map(row -> row == MAX_ROWS ? points - 1 : (int) (row * golden % 1 * points))
                .distinct()
                .sorted()
                .toArray();
    }

    @Override
    public Fit fit(Profile profile, Fit.Cost cost) {
        double[] projection = decomposition.project(
                Arrays.stream(rows).mapToDouble(profile::value).toArray());
        double exponent = minimise(candidate -> {
            double[] solution = decomposition.solve(projection, Math.pow(10, candidate));
            ResidualRanges.Band band = profile.band(rows, decomposition.atRows(solution), 0);
            return cost.of(Math.sqrt(RidgeDecomposition.dot(solution, solution)), band.series() + band.tail());
        });
        double[] coefficients = decomposition.coefficients(decomposition.solve(projection, Math.pow(10, exponent)));
        List<Combination.Term> terms = new ArrayList<>();
        double margin = 0;
        for (int pair = 0; pair < chosen.length; pair++) {
            Combination.Term term =
                    new Combination.Term(chosen[pair], coefficients[2 * pair], coefficients[2 * pair + 1]);
            terms.add(term);
            margin += term.size()
                    * domain.continuum()
                            .map(grid -> grid.curvature(
                                    channels.get(term.channel()).probe().frequency()))
                            .orElse(0.0);
        }
        double[] series =
                RidgeDecomposition.combine(waves, coefficients, domain.points().size());
        return profile.fit(terms, new Combination(0, terms).deviation(channels), series, margin);
    }

    /** The cost has flat stretches and corners, so a scan comes before the local search. */
    private static double minimise(DoubleUnaryOperator cost) {
        double best = MIN_EXPONENT;
        double least = Double.POSITIVE_INFINITY;
        for (double exponent = MIN_EXPONENT; exponent <= MAX_EXPONENT; exponent += EXPONENT_STEP) {
            double found = cost.applyAsDouble(exponent);
            if (found < least) {
                best = exponent;
                least = found;
            }
        }
        for (int refinement = 1; refinement <= REFINEMENTS; refinement++) {
            double step = Math.scalb(EXPONENT_STEP, -refinement);
            for (double exponent : new double[] {best - step, best + step}) {
                double found = cost.applyAsDouble(exponent);
                if (found < least) {
                    best = exponent;
                    least = found;
                }
            }
        }
        return best;
    }
}

package org.phasewalk.stochastic.process;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Equally spaced values of a portfolio's normal factor, weighted by its density: the trapezoidal rule.
 *
 * <p>Given the factor z, the chance of any set of outcomes is an entire function of z, whose modulus is at most the product
 * of |p(z)| + |1 − p(z)| over the loans. If that product times the density has an integral of at most M along lines up to a
 * above the real axis, the rule with spacing h errs by at most 2M/(exp(2πa/h) − 1). This is Theorem 5.1 of Trefethen and
 * Weideman, "The exponentially convergent trapezoidal rule".
 *
 * @param error a bound on what the grid changes of the probability of any set of outcomes
 */
record FactorGrid(int points, double spacing, double error) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The values of a that are tried, each of which gives a valid bound. */
    private static final double[] HEIGHTS =
            DoubleStream.iterate(8, height -> height / Math.sqrt(2)).limit(24).toArray();

    /** Beyond this factor the density is zero in double precision. */
    private static final double REACH = 39;

    /** M is a sum over eight points in each unit of the steepest threshold, doubled for what falls between them. */
    private static final double POINTS_A_UNIT = 8;

    /** Beyond this threshold a loan's outcome is certain in double precision. */
    private static final double CERTAIN = 12;

    /** A steeper threshold needs more points than any grid has. */
    private static final double MAX_LOADING = 64;

    /** The smallest grid of a power of two points that meets the tolerance or, failing that, the best with at most so many. */
    static FactorGrid of(List<CreditPortfolio.Loan> loans, double tolerance, int mostPoints) {
        if (loans.isEmpty()) {
            return new FactorGrid(1, 1, 0);
        }
        FactorGrid best = new FactorGrid(1, 1, 1);
        if (loans.stream().anyMatch(loan -> loan.loading() > MAX_LOADING)) {
            return best;
        }
        double[] integrals = integrals(loans);
        for (int points = 2; points <= mostPoints && best.error > tolerance; points *= 2) {
            for (double edge = 1; edge <= 9; edge += 0.05) {
                double spacing = 2 * edge / (points - 1);
                double missed = aliasing(integrals, spacing) + 2 * NORMAL.survivalProbability(edge);
                // The weights are scaled to sum to 1, which can magnify the error by as much as they missed it.
                if (missed < 1 && missed / (1 - missed) < best.error) {
                    best = new FactorGrid(points, spacing, missed / (1 - missed));
                }
            }
        }
        return best;
    }

    private static double aliasing(double[] integrals, double spacing) {
        return IntStream.range(0, HEIGHTS.length)
                .filter(line -> Double.isFinite(integrals[line]))
                .mapToDouble(
                        line -> 2 * integrals[line] / Math.expm1(Math.min(700, 2 * Math.PI * HEIGHTS[line] / spacing)))
                .min()
                .orElse(1);
    }

    /** M for each height. */
    private static double[] integrals(List<CreditPortfolio.Loan> loans) {
        double step = 1
                / (POINTS_A_UNIT
                        * loans.stream()
                                .mapToDouble(CreditPortfolio.Loan::loading)
                                .reduce(1, Math::max));
        double[][] integrand = new double[(int) (2 * REACH / step)][HEIGHTS.length];
        for (int at = 0; at < integrand.length; at++) {
            double density = NORMAL.density(at * step - REACH);
            Arrays.setAll(integrand[at], line -> density * Math.exp(HEIGHTS[line] * HEIGHTS[line] / 2));
        }
        loans.stream()
                .map(loan -> new CreditPortfolio.Loan(1, loan.defaultProbability(), loan.correlation()))
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
                .forEach((loan, count) -> multiply(integrand, step, loan, count));
        return IntStream.range(0, HEIGHTS.length)
                .mapToDouble(line -> 2
                        * step
                        * Arrays.stream(integrand).mapToDouble(row -> row[line]).sum())
                .toArray();
    }

    /**
     * Multiplies in a bound on |p| + |1 − p| for so many like loans. Since Φ(u + ib) = Φ(u) + i·φ(u)∫exp(t²/2 − iut)dt from 0 to
     * b, its imaginary part is at most φ(u)·b·exp(b²/2), and its real part moves by at most min(1, |u|b/2) times that.
     */
    private static void multiply(double[][] integrand, double step, CreditPortfolio.Loan loan, long count) {
        double[] heights =
                Arrays.stream(HEIGHTS).map(height -> height * loan.loading()).toArray();
        double[] growth = Arrays.stream(heights)
                .map(height -> height * Math.exp(height * height / 2))
                .toArray();
        double centre = loan.threshold();
        for (int at = 0; at < integrand.length; at++) {
            double threshold = Math.abs(centre - loan.loading() * (at * step - REACH));
            double density = NORMAL.density(Math.min(threshold, CERTAIN));
            double rarer = threshold < CERTAIN ? NORMAL.survivalProbability(threshold) : 0;
            for (int line = 0; line < heights.length; line++) {
                double imaginary = density * growth[line];
                // The sum of the moduli grows as the real part moves away from one half.
                double real = rarer - imaginary * Math.min(1, threshold * heights[line] / 2);
                double moduli = Math.sqrt(real * real + imaginary * imaginary)
                        + Math.sqrt((1 - real) * (1 - real) + imaginary * imaginary);
                integrand[at][line] *= count == 1 ? moduli : Math.pow(moduli, (double) count);
            }
        }
    }

    double factor(int point) {
        return (point - (points - 1) / 2.0) * spacing;
    }

    double[] weights() {
        double[] densities = IntStream.range(0, points)
                .mapToDouble(point -> NORMAL.density(factor(point)))
                .toArray();
        double total = Arrays.stream(densities).sum();
        return Arrays.stream(densities).map(density -> density / total).toArray();
    }
}

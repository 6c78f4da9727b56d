package org.phasewalk.stochastic.series.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.series.Domain;

/**
 * The sum as a function sees it: whole, or through the few linear combinations y = Lx that the function uses. The
 * characteristic function of y at w is that of the sum at Lᵀw, so the same circuits measure both. A projection has fewer
 * dimensions, so its values can be listed and inverted where the sum's are far too many.
 */
public final class Projection {
    /** A frequency this close to a combination of the rows, for its size, differs from it by rounding alone. */
    private static final double ROUNDING = 1e-13;

    private final Chain chain;
    private final List<List<Double>> rows;
    private final boolean whole;

    private @Nullable Domain domain;
    private @Nullable DecompositionSolver solver;

    private Projection(Chain chain, List<List<Double>> rows, boolean whole) {
        this.whole = whole;
        this.chain = chain;
        this.rows = rows;
    }

    /** The sum itself, which is so many of the chain's first coordinates. */
    public static Projection whole(Chain chain, int dimensions) {
        return new Projection(chain, dimensions == chain.dimensions() ? List.of() : chain.axes(0, dimensions), true);
    }

    /** The projection that has one coordinate for each row of coefficients. The rows must be linearly independent. */
    public static Projection onto(Chain chain, List<List<Double>> rows) {
        return new Projection(chain, rows, false);
    }

    public boolean isWhole() {
        return whole;
    }

    /** Whether it keeps all that the circuits add up, so that every probe is its own {@link #view}. */
    public boolean isIdentity() {
        return rows.isEmpty();
    }

    /** Where the projected sum can fall. It is computed on first use. */
    public Domain domain() {
        if (domain == null) {
            domain = new Domain(isIdentity() ? chain : chain.projected(rows));
        }
        return domain;
    }

    /** The frequency of the sum that measures this frequency of the projection. */
    private List<Double> frequencyOfSum(List<Double> frequency) {
        return isIdentity()
                ? frequency
                : IntStream.range(0, chain.dimensions())
                        .mapToObj(axis -> IntStream.range(0, rows.size())
                                .mapToDouble(row ->
                                        frequency.get(row) * rows.get(row).get(axis))
                                .sum())
                        .toList();
    }

    /** A probe of the sum as a probe of the projection; empty if it also depends on what the projection leaves out. */
    public Optional<Probe> view(Probe probe) {
        if (isIdentity()) {
            return Optional.of(probe);
        }
        RealVector wanted = vector(probe.frequency());
        RealVector solution = solver().solve(wanted);
        List<Double> frequency = Arrays.stream(solution.toArray()).boxed().toList();
        if (vector(frequencyOfSum(frequency)).getLInfDistance(wanted) > ROUNDING * wanted.getLInfNorm()) {
            return Optional.empty();
        }
        // The projection's steps are centred anew, so its origin is not the image of the sum's.
        double shift = probe.shift();
        for (int row = 0; row < rows.size(); row++) {
            shift += frequency.get(row) * recentring(row);
        }
        return Optional.of(new Probe(frequency, shift));
    }

    private double recentring(int row) {
        BigDecimal difference = BigDecimal.valueOf(domain().origin().get(row));
        for (int axis = 0; axis < chain.dimensions(); axis++) {
            difference = difference.subtract(BigDecimal.valueOf(rows.get(row).get(axis))
                    .multiply(BigDecimal.valueOf(chain.origin().get(axis))));
        }
        return difference.doubleValue();
    }

    /** The probe of the sum whose {@link #view} has this frequency and no shift. */
    public Probe probeOfSum(List<Double> frequency) {
        double shift = 0;
        for (int row = 0; row < rows.size(); row++) {
            shift -= frequency.get(row) * recentring(row);
        }
        return new Probe(frequencyOfSum(frequency), shift);
    }

    private DecompositionSolver solver() {
        if (solver == null) {
            double[][] matrix = rows.stream().map(row -> vector(row).toArray()).toArray(double[][]::new);
            solver = new QRDecomposition(new Array2DRowRealMatrix(matrix, false).transpose()).getSolver();
        }
        return solver;
    }

    private static RealVector vector(List<Double> coordinates) {
        return new ArrayRealVector(
                coordinates.stream().mapToDouble(Double::doubleValue).toArray(), false);
    }
}

package org.phasewalk.stochastic.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * The singular directions of a weighted design matrix A, whose columns are centred and measured in units of their
 * noise. They come from the smaller of AᵀA and AAᵀ. In these directions a ridge solution is one division each, and its
 * length is the standard deviation of the estimate.
 */
final class RidgeDecomposition {
    /** Eigenvalues below this share of the greatest are rounding error. */
    private static final double NEGLIGIBLE = 1e-13;
    /** A column that varies less than this is constant on the domain. */
    private static final double CONSTANT = 1e-9;

    private final double[] weights;
    private final double[] deviations;
    private final double[] eigenvalues;
    private final double[][] directions;
    private final double[][] images;
    private final double unit;

    /**
     * @param waves each column's values at all points
     * @param deviations the noise of each column's measured mean
     * @param rows the points to fit
     */
    RidgeDecomposition(double[][] waves, double[] deviations, int[] rows, double[] weights) {
        this.weights = weights;
        this.deviations = deviations;
        unit = Arrays.stream(deviations).min().orElse(1);
        double[][] columns = new double[waves.length][];
        double[][] weighted = new double[waves.length][rows.length];
        for (int column = 0; column < waves.length; column++) {
            double[] wave = waves[column];
            double[] centred =
                    centred(Arrays.stream(rows).mapToDouble(row -> wave[row]).toArray());
            double scale = Math.sqrt(dot(centred, centred)) < CONSTANT ? 0 : unit / deviations[column];
            for (int row = 0; row < rows.length; row++) {
                centred[row] *= scale;
                weighted[column][row] = centred[row] * Math.sqrt(weights[row]);
            }
            columns[column] = centred;
        }
        boolean dual = rows.length < waves.length;
        double[][] vectors =
                dual ? new Array2DRowRealMatrix(weighted, false).transpose().getData() : weighted;
        Array2DRowRealMatrix gram = gram(vectors);
        // The QL iteration judges convergence against the diagonal, and never ends on a cluster of eigenvalues at zero.
        double lift = Math.max(1e-100, gram.getTrace() / vectors.length);
        IntStream.range(0, vectors.length).forEach(index -> gram.addToEntry(index, index, lift));
        EigenDecompositionSymmetric decomposition = new EigenDecompositionSymmetric(gram);
        double[] all = Arrays.stream(decomposition.getEigenvalues())
                .map(value -> value - lift)
                .toArray();
        double greatest = Arrays.stream(all).max().orElse(0);
        List<double[]> kept = new ArrayList<>();
        List<Double> keptValues = new ArrayList<>();
        for (int index = 0; index < all.length; index++) {
            if (all[index] > NEGLIGIBLE * Math.max(greatest, lift)) {
                double[] vector = decomposition.getEigenvector(index).toArray();
                double length = Math.sqrt(all[index]);
                kept.add(
                        dual
                                ? Arrays.stream(combine(vectors, vector, waves.length))
                                        .map(part -> part / length)
                                        .toArray()
                                : vector);
                keptValues.add(all[index]);
            }
        }
        eigenvalues = keptValues.stream().mapToDouble(Double::doubleValue).toArray();
        directions = kept.toArray(double[][]::new);
        images = kept.stream()
                .map(direction -> combine(columns, direction, rows.length))
                .toArray(double[][]::new);
    }

    private static Array2DRowRealMatrix gram(double[][] vectors) {
        double[][] gram = new double[vectors.length][vectors.length];
        for (int first = 0; first < vectors.length; first++) {
            for (int second = 0; second <= first; second++) {
                gram[first][second] = dot(vectors[first], vectors[second]);
                gram[second][first] = gram[first][second];
            }
        }
        return new Array2DRowRealMatrix(gram, false);
    }

    private double[] centred(double[] values) {
        double mean = dot(values, weights) / Arrays.stream(weights).sum();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    /** A function's weighted inner product with each direction. */
    double[] project(double[] values) {
        double[] weighted = centred(values);
        Arrays.setAll(weighted, row -> weighted[row] * weights[row]);
        return Arrays.stream(images).mapToDouble(image -> dot(image, weighted)).toArray();
    }

    /** The ridge solution for a penalty, given as a share of the greatest eigenvalue. */
    double[] solve(double[] projection, double penalty) {
        double added = penalty * Arrays.stream(eigenvalues).max().orElse(0);
        double[] solution = new double[projection.length];
        Arrays.setAll(solution, index -> unit * projection[index] / (eigenvalues[index] + added));
        return solution;
    }

    /** A solution's series at the fitted points, up to a constant. */
    double[] atRows(double[] solution) {
        return combine(images, Arrays.stream(solution).map(part -> part / unit).toArray(), weights.length);
    }

    /** A solution's coefficient for each column. */
    double[] coefficients(double[] solution) {
        double[] coefficients = combine(directions, solution, deviations.length);
        Arrays.setAll(coefficients, column -> coefficients[column] / deviations[column]);
        return coefficients;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }

    static double[] combine(double[][] vectors, double[] factors, int length) {
        double[] sum = new double[length];
        for (int index = 0; index < vectors.length; index++) {
            double[] vector = vectors[index];
            double factor = factors[index];
            for (int position = 0; position < length; position++) {
                sum[position] += factor * vector[position];
            }
        }
        return sum;
    }
}

package org.phasewalk.stochastic.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import pl.edu.icm.jlargearrays.ConcurrencyUtils;

/** Operations on values at the nodes of a grid that spans one period. */
final class PeriodicGrid {
    static {
        // JTransforms would otherwise start a pool of threads that outlives the transform.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** Works on the nodes first, first + stride, … along one axis. */
    private interface LineVisitor {
        void visit(int axis, int first, int stride, int count);
    }

    private final UniformGrid grid;
    private final List<DoubleFFT_1D> transforms;

    /** The cosine and sine of −2πk/n for each k, on a line of n nodes. They are computed on first use. */
    private double @Nullable [] roots;

    PeriodicGrid(UniformGrid grid) {
        this.grid = grid;
        transforms =
                grid.axes().stream().map(axis -> new DoubleFFT_1D(axis.count())).toList();
    }

    /** The unscaled transform of real values. That of a single spike, as each point of a distribution is, takes no FFT. */
    double[] spectrum(double[] values) {
        int size = values.length;
        double[] complex = new double[2 * size];
        int[] nonZero = IntStream.range(0, size)
                .filter(node -> values[node] != 0)
                .limit(2)
                .toArray();
        if (transforms.size() == 1 && nonZero.length == 1) {
            double[] waves = roots(size);
            for (int bin = 0, turn = 0; bin < size; bin++, turn = (turn + nonZero[0]) % size) {
                complex[2 * bin] = values[nonZero[0]] * waves[2 * turn];
                complex[2 * bin + 1] = values[nonZero[0]] * waves[2 * turn + 1];
            }
        } else if (transforms.size() == 1) {
            System.arraycopy(values, 0, complex, 0, size);
            transforms.get(0).realForwardFull(complex);
        } else {
            for (int node = 0; node < size; node++) {
                complex[2 * node] = values[node];
            }
            transform(complex, true);
        }
        return complex;
    }

    private double[] roots(int size) {
        if (roots == null) {
            roots = IntStream.range(0, 2 * size)
                    .mapToDouble(index -> Math.cos(2 * Math.PI * (index >> 1) / size + (index & 1) * Math.PI / 2))
                    .toArray();
        }
        return roots;
    }

    /** The discrete Fourier transform, or its inverse, unscaled and in place. Real and imaginary parts alternate. */
    void transform(double[] complex, boolean forward) {
        if (transforms.size() == 1) {
            transform(0, complex, forward);
            return;
        }
        lines((axis, first, stride, count) -> {
            double[] line = new double[2 * count];
            for (int step = 0; step < count; step++) {
                line[2 * step] = complex[2 * (first + step * stride)];
                line[2 * step + 1] = complex[2 * (first + step * stride) + 1];
            }
            transform(axis, line, forward);
            for (int step = 0; step < count; step++) {
                complex[2 * (first + step * stride)] = line[2 * step];
                complex[2 * (first + step * stride) + 1] = line[2 * step + 1];
            }
        });
    }

    private void transform(int axis, double[] line, boolean forward) {
        if (forward) {
            transforms.get(axis).complexForward(line);
        } else {
            transforms.get(axis).complexInverse(line, false);
        }
    }

    /**
     * Replaces each NaN by monotone cubic interpolation around the period (Fritsch and Butland). The result has no
     * corners and does not overshoot, so its Fourier coefficients fall quickly even where the known values jump.
     */
    void bridge(double[] values) {
        lines((axis, first, stride, count) -> {
            int[] known = IntStream.range(0, count)
                    .filter(step -> !Double.isNaN(values[first + step * stride]))
                    .toArray();
            int gaps = known.length;
            int[] lengths = new int[gaps];
            double[] slopes = new double[gaps];
            for (int gap = 0; gap < gaps; gap++) {
                int next = known[(gap + 1) % gaps];
                lengths[gap] = Math.floorMod(next - known[gap] - 1, count) + 1;
                slopes[gap] = (values[first + next * stride] - values[first + known[gap] * stride]) / lengths[gap];
            }
            for (int gap = 0; gap < gaps; gap++) {
                double start = values[first + known[gap] * stride];
                double leaving = tangent(slopes[(gap + gaps - 1) % gaps], slopes[gap]) - slopes[gap];
                double arriving = tangent(slopes[gap], slopes[(gap + 1) % gaps]) - slopes[gap];
                for (int step = 1; step < lengths[gap]; step++) {
                    double along = (double) step / lengths[gap];
                    double bend = (1 - along) * (leaving * (1 - along) - arriving * along);
                    values[first + (known[gap] + step) % count * stride] = start + step * (slopes[gap] + bend);
                }
            }
        });
        Arrays.setAll(values, node -> Double.isNaN(values[node]) ? 0 : values[node]);
    }

    private static double tangent(double before, double after) {
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }

    private void lines(LineVisitor visitor) {
        int size = grid.size();
        int stride = size;
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            int count = grid.axes().get(axis).count();
            stride /= count;
            for (int line = 0; count > 1 && line < size / count; line++) {
                visitor.visit(axis, line / stride * stride * count + line % stride, stride, count);
            }
        }
    }
}

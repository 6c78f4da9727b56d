package org.phasewalk.stochastic.comparison;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.process.Chain;
import org.phasewalk.stochastic.process.StochasticProcess;

/** The exact value of each kind of point, or nothing where computing it would cost too much. */
public final class ExactValues {
    /** A distribution function this close to a level has reached it, but for rounding. */
    private static final double ROUNDING = 1e-12;

    private static final long MAX_EVALUATIONS = 50_000_000;

    private final Exact exact;

    /** Of every coordinate that the process's circuits add up. */
    public ExactValues(StochasticProcess process) {
        this(Exact.of(process));
    }

    public ExactValues(Chain chain) {
        this(Exact.of(chain));
    }

    private ExactValues(Exact exact) {
        this.exact = exact;
    }

    /** Of the sum alone, without any final state that the circuits also record. */
    public static ExactValues ofSum(StochasticProcess process) {
        ExactValues all = new ExactValues(process);
        return process.sumDimensions() == process.dimensions()
                ? all
                : all.projected(process.chain().axes(0, process.sumDimensions()));
    }

    /** Of some linear combinations of the coordinates, with a row of coefficients for each. */
    public ExactValues projected(List<List<Double>> rows) {
        return new ExactValues(exact.projected(rows));
    }

    /** Whether the characteristic function at so many frequencies is cheap enough to compute. */
    public boolean affords(long frequencies) {
        return exact.affords(frequencies);
    }

    public Optional<Complex> characteristicFunction(List<Double> frequency) {
        return exact.characteristicFunction(frequency);
    }

    /**
     * The mean of a function of the whole sum. It is empty if the means of {@code among} such functions would cost too
     * much.
     */
    public Optional<Double> mean(ToDoubleFunction<double[]> function, int among) {
        return exact.distribution()
                .filter(atoms -> (long) atoms.size() * among <= MAX_EVALUATIONS)
                .flatMap(atoms -> exact.mean(function));
    }

    /** The probability of each of these sums, which are in order. A sum found twice may differ in its last digits. */
    public Optional<double[]> probabilities(List<double[]> sums) {
        return exact.distribution().map(atoms -> {
            double[] probabilities = new double[sums.size()];
            double[] low = sums.get(0);
            double tolerance = 1e-10
                    * sums.stream().mapToDouble(sum -> distance(sum, low)).max().orElseThrow();
            for (Exact.Atom atom : atoms) {
                double[] sum = atom.coordinates();
                int found = Collections.binarySearch(sums, sum, (one, other) -> compare(one, other, tolerance));
                if (found >= 0) {
                    probabilities[found] += atom.probability();
                }
            }
            return probabilities;
        });
    }

    private static double distance(double[] one, double[] other) {
        double[] gaps = new double[one.length];
        Arrays.setAll(gaps, axis -> Math.abs(one[axis] - other[axis]));
        return Arrays.stream(gaps).sum();
    }

    private static int compare(double[] one, double[] other, double tolerance) {
        for (int axis = 0; axis < one.length; axis++) {
            if (Math.abs(one[axis] - other[axis]) > tolerance) {
                return Double.compare(one[axis], other[axis]);
            }
        }
        return 0;
    }

    /**
     * The least sum at which the distribution function reaches a level. Probabilities are added from the nearer end, since
     * a sum that is close to 1 has no digits left for the far tail.
     */
    public Optional<Double> quantile(double level) {
        return exact.distribution()
                .map(atoms -> atoms.get(level > 0.5 ? fromAbove(atoms, level) : fromBelow(atoms, level))
                        .sum()
                        .get(0));
    }

    private static int fromBelow(List<Exact.Atom> atoms, double level) {
        int index = 0;
        double below = atoms.get(0).probability();
        while (below < level * (1 - ROUNDING) && index + 1 < atoms.size()) {
            below += atoms.get(++index).probability();
        }
        return index;
    }

    private static int fromAbove(List<Exact.Atom> atoms, double level) {
        double tail = Decimals.complement(level);
        int index = atoms.size() - 1;
        double above = atoms.get(index).probability();
        while (above <= tail * (1 + ROUNDING) && index > 0) {
            above += atoms.get(--index).probability();
        }
        return index;
    }

    /** The mean of a rising function over the largest 1 − level of the sum. */
    public Optional<Double> expectedShortfall(double level, DoubleUnaryOperator rising) {
        return exact.distribution()
                .map(atoms -> {
                    double tail = Decimals.complement(level);
                    double left = tail;
                    double total = 0;
                    for (int index = atoms.size() - 1; index >= 0 && left > 0; index--) {
                        double taken = Math.min(left, atoms.get(index).probability());
                        total += taken
                                * rising.applyAsDouble(atoms.get(index).sum().get(0));
                        left -= taken;
                    }
                    return total / (tail - left);
                })
                .filter(Double::isFinite);
    }
}

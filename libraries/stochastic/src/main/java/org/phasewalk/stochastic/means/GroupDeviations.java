package org.phasewalk.stochastic.means;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far each group of counts pulls a mean from the mean of all groups. A group is some twirls, or a tile of a device. The squares add up to an estimate of the mean's variance, shot noise included. Circuits share their groups, so deviations are added group by group first.
 */
public final class GroupDeviations {
    public static final GroupDeviations NONE = new GroupDeviations(new double[0]);

    private static final double MIN_REST = 1e-6;

    private final double[] byGroup;

    private GroupDeviations(double[] byGroup) {
        this.byGroup = byGroup;
    }

    /** The deviations of a mean of outcomes that are read as +1 for 0 and −1 for 1, given the counts of each group. */
    public static GroupDeviations of(long[] zeros, long[] ones) {
        long groups = IntStream.range(0, zeros.length)
                .filter(group -> zeros[group] + ones[group] > 0)
                .count();
        if (groups < 2) {
            return NONE;
        }
        double shots =
                (double) (Arrays.stream(zeros).sum() + Arrays.stream(ones).sum());
        double mean = (double) (Arrays.stream(zeros).sum() - Arrays.stream(ones).sum()) / shots;
        double scale = Math.sqrt(groups / (groups - 1.0)) / shots;
        return new GroupDeviations(IntStream.range(0, zeros.length)
                .mapToDouble(group ->
                        scale * ((double) (zeros[group] - ones[group]) - mean * (double) (zeros[group] + ones[group])))
                .toArray());
    }

    /** The deviations of a weighted mean of one value for each group. A group without a value has no weight. */
    public static GroupDeviations weighted(double[] values, double[] weights) {
        long groups = Arrays.stream(weights).filter(weight -> weight > 0).count();
        if (groups < 2) {
            return NONE;
        }
        double total = Arrays.stream(weights).sum();
        double mean = IntStream.range(0, values.length)
                        .mapToDouble(group -> weights[group] * values[group])
                        .sum()
                / total;
        // A heavy group draws the mean towards itself, which hides that share of its deviation.
        return new GroupDeviations(IntStream.range(0, values.length)
                .mapToDouble(group -> weights[group]
                        / total
                        * (values[group] - mean)
                        / Math.sqrt(Math.max(MIN_REST, 1 - weights[group] / total)))
                .toArray());
    }

    boolean isEmpty() {
        return byGroup.length == 0;
    }

    /** The deviations of this mean plus a multiple of another. */
    GroupDeviations plus(double factor, GroupDeviations other) {
        if (other.isEmpty()) {
            return this;
        }
        double[] sum = Arrays.copyOf(byGroup, Math.max(byGroup.length, other.byGroup.length));
        for (int group = 0; group < other.byGroup.length; group++) {
            sum[group] += factor * other.byGroup[group];
        }
        return new GroupDeviations(sum);
    }

    /** The variance that the differences between groups add to that of the shots, raised for being judged from few groups. */
    double varianceBeyond(double shotVariance) {
        double variance =
                Arrays.stream(byGroup).map(deviation -> deviation * deviation).sum();
        return Math.max(0, variance - shotVariance) * DeviceError.studentFactor(byGroup.length - 1);
    }
}

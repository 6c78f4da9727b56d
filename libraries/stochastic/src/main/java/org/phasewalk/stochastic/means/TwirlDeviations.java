package org.phasewalk.stochastic.means;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far each group of twirls pulls a mean from the mean of all groups. The squares add up to an estimate of the
 * mean's variance, shot noise included. Circuits share their twirls, so deviations are added group by group first.
 */
public final class TwirlDeviations {
    public static final TwirlDeviations NONE = new TwirlDeviations(new double[0]);

    private final double[] byGroup;

    private TwirlDeviations(double[] byGroup) {
        this.byGroup = byGroup;
    }

    /** The deviations of a mean of outcomes that are read as +1 for 0 and −1 for 1, given the counts of each group. */
    public static TwirlDeviations of(long[] zeros, long[] ones) {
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
        return new TwirlDeviations(IntStream.range(0, zeros.length)
                .mapToDouble(group ->
                        scale * ((double) (zeros[group] - ones[group]) - mean * (double) (zeros[group] + ones[group])))
                .toArray());
    }

    boolean isEmpty() {
        return byGroup.length == 0;
    }

    /** The deviations of this mean plus a multiple of another. */
    TwirlDeviations plus(double factor, TwirlDeviations other) {
        if (other.isEmpty()) {
            return this;
        }
        double[] sum = Arrays.copyOf(byGroup, Math.max(byGroup.length, other.byGroup.length));
        for (int group = 0; group < other.byGroup.length; group++) {
            sum[group] += factor * other.byGroup[group];
        }
        return new TwirlDeviations(sum);
    }

    /** The variance that the choice of twirls adds to that of the shots, raised for being judged from few groups. */
    double varianceBeyond(double shotVariance) {
        double variance =
                Arrays.stream(byGroup).map(deviation -> deviation * deviation).sum();
        return Math.max(0, variance - shotVariance) * DeviceError.studentFactor(byGroup.length - 1);
    }
}

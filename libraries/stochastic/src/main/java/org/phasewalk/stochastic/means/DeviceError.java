package org.phasewalk.stochastic.means;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the counts show of a probe's error beyond shot noise.
 *
 * @param tilesX how the tiles of all the devices differ in X
 * @param check null where too few check circuits ran
 */
public record DeviceError(
        GroupDeviations twirlsX,
        GroupDeviations twirlsY,
        GroupDeviations tilesX,
        GroupDeviations tilesY,
        @Nullable CheckError check) {
    public static final DeviceError NONE = new DeviceError(
            GroupDeviations.NONE, GroupDeviations.NONE, GroupDeviations.NONE, GroupDeviations.NONE, null);

    /**
     * A check's rotations are not the experiment's, so an error inside one acts a little differently, and the checks
     * can understate the bias. docs/mitigation.md gives the coverage with this margin.
     */
    private static final double CHECK_MARGIN = 1.25;

    /** What the twirls of some readings do to an estimate that rests on them. */
    public static DeviceError ofTwirls(List<Influence> influences) {
        GroupDeviations x = GroupDeviations.NONE;
        GroupDeviations y = GroupDeviations.NONE;
        for (Influence influence : influences) {
            x = x.plus(influence.onX(), influence.reading().twirls());
            y = y.plus(influence.onY(), influence.reading().twirls());
        }
        return x.isEmpty() ? NONE : new DeviceError(x, y, GroupDeviations.NONE, GroupDeviations.NONE, null);
    }

    public boolean isTwirled() {
        return !twirlsX.isEmpty();
    }

    public DeviceError withCheck(CheckError found) {
        return new DeviceError(twirlsX, twirlsY, tilesX, tilesY, found);
    }

    public DeviceError withTiles(GroupDeviations x, GroupDeviations y) {
        return new DeviceError(twirlsX, twirlsY, x, y, check);
    }

    /** The variance of Student's t, by which a variance that was estimated from few numbers is raised. */
    static double studentFactor(double degreesOfFreedom) {
        return Math.max(3, degreesOfFreedom) / (Math.max(3, degreesOfFreedom) - 2);
    }

    /** The errors of a weighted sum of probes. Biases add with their signs, and every probe has its own paths. */
    static final class Sum {
        private GroupDeviations twirls = GroupDeviations.NONE;
        private GroupDeviations tiles = GroupDeviations.NONE;
        private double bias;
        private double checkVariance;
        private double squaresPerFreedom;

        void add(double onX, double onY, DeviceError error) {
            twirls = twirls.plus(onX, error.twirlsX).plus(onY, error.twirlsY);
            tiles = tiles.plus(onX, error.tilesX).plus(onY, error.tilesY);
            CheckError check = error.check;
            if (check != null) {
                double variance = check.variance(onX, onY);
                bias += onX * check.x() + onY * check.y();
                checkVariance += variance;
                squaresPerFreedom += variance * variance / (check.paths() - 1);
            }
        }

        /** The allowance for the bias that the checks found. */
        double bias() {
            return CHECK_MARGIN * Math.abs(bias);
        }

        /** What the twirls, the tiles and the checks' own uncertainty add to a variance. The degrees of freedom are Satterthwaite's. */
        double variance(double shotVariance) {
            double checks = squaresPerFreedom > 0
                    ? checkVariance * studentFactor(checkVariance * checkVariance / squaresPerFreedom)
                    : checkVariance;
            return checks + twirls.varianceBeyond(shotVariance) + tiles.varianceBeyond(shotVariance);
        }
    }
}

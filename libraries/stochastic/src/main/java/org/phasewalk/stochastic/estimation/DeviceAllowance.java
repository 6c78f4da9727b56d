package org.phasewalk.stochastic.estimation;

import java.util.Locale;
import org.phasewalk.stochastic.goals.Goals;

/** What twirls and checks add to the intervals of one quantity, and whether that outweighs the shots. */
final class DeviceAllowance {
    /**
     * Checks have shot noise of their own, which alone can add one and a half times an interval's half-width. An
     * allowance of more than this many times is the device's doing.
     */
    private static final double DOMINANT = 2;

    private double allowanceSquares;
    private double sampledSquares;
    private double widestAllowance;
    private double sampledThere;

    /** Notes one point, and returns the part of its half-width that is the device's. */
    double add(Finding sampled, Finding widened) {
        double own = sampled.interval().halfWidth();
        double allowance = Math.max(0, widened.interval().halfWidth() - own);
        allowanceSquares += allowance * allowance;
        sampledSquares += own * own;
        if (allowance > widestAllowance) {
            widestAllowance = allowance;
            sampledThere = own;
        }
        return allowance;
    }

    boolean outweighsShots() {
        return allowanceSquares > DOMINANT * DOMINANT * sampledSquares;
    }

    String warning(int position) {
        return String.format(
                Locale.ROOT,
                "%s: the device limits this answer, and more shots would help little. Allowing for its errors adds as much as ±%.2g to an interval of ±%.2g. Try fewer steps or frequencies, or another device.",
                Goals.field(position),
                widestAllowance,
                sampledThere);
    }
}

package org.phasewalk.stochastic.means;

import java.util.List;

/**
 * The shot noise of a probe's estimated X and Y.
 *
 * @param worstX the variance of X if every reading had its greatest, which depends on the shots alone
 * @param halfStepX half the most that one shot can move X
 * @param biasX an allowance for the bias of an estimate of X that is not a plain mean of outcomes
 */
public record Spread(
        double varianceX,
        double varianceY,
        double covariance,
        double worstX,
        double worstY,
        double halfStepX,
        double halfStepY,
        double biasX,
        double biasY) {
    private static final Spread NONE = new Spread(0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** The noise that independent readings cause. */
    public static Spread of(List<Influence> influences) {
        Spread spread = NONE;
        for (Influence influence : influences) {
            spread = spread.with(influence.reading(), influence.onX(), influence.onY());
        }
        return spread;
    }

    private Spread with(Reading reading, double onX, double onY) {
        return new Spread(
                varianceX + onX * onX * reading.variance(),
                varianceY + onY * onY * reading.variance(),
                covariance + onX * onY * reading.variance(),
                worstX + onX * onX * reading.worstVariance(),
                worstY + onY * onY * reading.worstVariance(),
                Math.max(halfStepX, Math.abs(onX) * reading.halfStep()),
                Math.max(halfStepY, Math.abs(onY) * reading.halfStep()),
                biasX,
                biasY);
    }

    double variance(double onX, double onY) {
        return Math.max(0, onX * onX * varianceX + 2 * onX * onY * covariance + onY * onY * varianceY);
    }

    double bias(double onX, double onY) {
        return Math.abs(onX) * biasX + Math.abs(onY) * biasY;
    }

    double halfStep(double onX, double onY) {
        return Math.max(Math.abs(onX) * halfStepX, Math.abs(onY) * halfStepY);
    }
}

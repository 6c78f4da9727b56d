package org.phasewalk.stochastic.means;

/** An estimate of one mean in [−1, 1]. Distinct readings are statistically independent, so they compare by identity. */
public final class Reading {
    private final double mean;
    private final double variance;
    private final double shots;
    private final GroupDeviations twirls;

    /**
     * The mean of outcomes 0 and 1, read as +1 and −1. The variance (1 − m²)/n is taken at the point m of the Wilson
     * interval that is nearest to zero: close to the observed variance for many shots, yet never zero.
     *
     * @param z the normal quantile of the confidence wanted
     */
    public Reading(long zeros, long ones, double z) {
        this(zeros, ones, z, GroupDeviations.NONE);
    }

    /** The same, of counts that several twirls gave. */
    public Reading(long zeros, long ones, double z, GroupDeviations twirls) {
        this.twirls = twirls;
        shots = (double) (zeros + ones);
        mean = (double) (zeros - ones) / shots;
        double pull = z * z / shots;
        double nearest = Math.max(0, Math.abs(mean) - Math.sqrt(pull * (1 - mean * mean + pull))) / (1 + pull);
        variance = (1 - nearest * nearest) / shots;
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    /** The variance if the mean were zero, which is its greatest. */
    public double worstVariance() {
        return 1 / shots;
    }

    /** Half the gap between neighbouring values that the estimate can take. */
    double halfStep() {
        return 1 / shots;
    }

    GroupDeviations twirls() {
        return twirls;
    }
}

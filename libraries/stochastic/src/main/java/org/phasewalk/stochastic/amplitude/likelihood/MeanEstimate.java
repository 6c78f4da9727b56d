package org.phasewalk.stochastic.amplitude.likelihood;

/**
 * The maximum-likelihood estimate of one mean cos ω, which is 1 − 2a for the amplitude a.
 *
 * @param deviation a standard deviation wide enough that z of them hold the likelihood-ratio interval
 * @param bias an allowance for the estimate's bias, which does not average out in a sum of many
 * @param worth the number of Pauli shots that would be as precise as the counts used
 */
public record MeanEstimate(double mean, double deviation, double bias, double worth) {
    /**
     * Where an outcome is rare, the likelihood falls linearly and the usual interval covers too seldom. So the interval
     * is found at this many more deviations and then scaled back, which changes nothing where the likelihood is normal.
     */
    private static final double FURTHER = 1.5;

    /** An estimate that the end of its range cuts off is biased inwards by up to 0.4 of its deviation. */
    private static final double BIAS_AT_AN_END = 0.4;

    /** The bias allowed for, in standard deviations, when so many shots decide the estimate. */
    public static double relativeBias(double shots) {
        return 1 / Math.sqrt(shots);
    }

    public double variance() {
        return deviation * deviation;
    }

    /** The variance that the plan reckoned with, unless noise or a second peak left the mean in more doubt. */
    public double worst() {
        return Math.max(1 / worth, variance());
    }

    /** The estimate from counts that hold no signal, whose interval is all of [−1, 1]. */
    static MeanEstimate unknown(double z, double worth) {
        return new MeanEstimate(0, 1 / Math.max(1, z), 1, worth);
    }

    static MeanEstimate of(LogLikelihoodCurve curve, double z, double relativeBias, double worth) {
        double mean = Math.cos(curve.maximum().at());
        AngleRange wide = curve.nearMaximum(z + FURTHER);
        double deviation = Math.max(
                wide.distanceFrom(mean) / (z + FURTHER),
                z > 0 ? curve.plausible(z).distanceFrom(mean) / z : 0);
        boolean cutOff = relativeBias > 0 && (wide.low() == 0 || wide.high() == Math.PI);
        return new MeanEstimate(
                mean, deviation, deviation * Math.max(relativeBias, cutOff ? BIAS_AT_AN_END : 0), worth);
    }
}

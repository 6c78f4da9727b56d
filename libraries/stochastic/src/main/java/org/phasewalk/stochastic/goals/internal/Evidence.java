package org.phasewalk.stochastic.goals.internal;

import org.phasewalk.stochastic.means.Interval;

/** What is known about means of functions of the sum: from counts, from bounds alone, or as a guess for a forecast. */
public interface Evidence {
    /**
     * An interval for a mean.
     *
     * @param radius how far to either side of a jump the function was smoothed; zero if a series followed it as it is
     * @param gap the part of the half-width that the smoothing causes, and that no number of shots removes
     * @param countsAtoms whether a likely sum beside a jump was measured by itself, and taken out of the gap
     */
    record MeanBounds(Interval interval, double radius, double gap, boolean countsAtoms) {
        public static MeanBounds unsmoothed(Interval interval) {
            return new MeanBounds(interval, 0, 0, false);
        }
    }

    MeanBounds bounds(Measurand function);

    default Interval mean(Measurand function) {
        return bounds(function).interval();
    }

    /** The radius of smoothing at which a rough function's {@link MeanBounds#gap} is expected to be this small. */
    double radiusFor(Measurand function, double gap);
}

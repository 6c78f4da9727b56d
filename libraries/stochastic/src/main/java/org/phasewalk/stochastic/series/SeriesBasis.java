package org.phasewalk.stochastic.series;

/** A set of measured frequencies, prepared for fitting many functions on one domain. */
interface SeriesBasis {
    Fit fit(Profile profile, Fit.Cost cost);

    /** As {@link Fitter#quickFit}. */
    default Fit quickFit(Profile profile, Fit.Cost cost) {
        return fit(profile, cost);
    }
}

package org.phasewalk.stochastic.series;

/** A set of measured frequencies, prepared for fitting many functions on one domain. */
interface SeriesBasis {
    Fit fit(Profile profile, Fit.Cost cost);
}

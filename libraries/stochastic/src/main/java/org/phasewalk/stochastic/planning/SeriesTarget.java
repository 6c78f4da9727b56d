package org.phasewalk.stochastic.planning;

import org.phasewalk.stochastic.series.Integrand;

/** A function whose mean the plan has to deliver, for the quantity at a position in the request. */
record SeriesTarget(int position, Integrand integrand) {}

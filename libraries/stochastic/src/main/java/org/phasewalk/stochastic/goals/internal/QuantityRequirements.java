package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.series.Integrand;

/** What has to be measured to estimate one quantity of a request. Nothing is computed until it is asked for. */
public interface QuantityRequirements {
    /** The function whose mean is each point of the result; empty where the points are not such means. */
    List<Integrand> pointIntegrands();

    /** The functions for whose series the planner has to choose frequencies and shots. */
    List<Integrand> seriesIntegrands();

    /** The probes to run at frequencies that the request itself names. */
    Optional<NamedProbes> namedProbes();

    /** How many frequencies the request names, counted without listing their probes. */
    double namedFrequencies();

    /** What the plan should tell the user about this quantity. */
    List<String> warnings();
}

package org.phasewalk.stochastic.goals.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.request.Tolerance;

/** What has to be measured to estimate one quantity of a request. Nothing is computed until it is asked for. */
public interface QuantityRequirements {
    /** The points of the result, in order; empty where they are values of the characteristic function. */
    List<Estimand> estimands();

    /** The half-width that a tolerance asks of each point, if the points have these values. */
    default double[] halfWidths(Tolerance tolerance, double[] values) {
        return Arrays.stream(values).map(tolerance::halfWidth).toArray();
    }

    /** The probes to run at frequencies that the request itself names. The planner then chooses none for this quantity. */
    default Optional<NamedProbes> namedProbes() {
        return Optional.empty();
    }

    /** How many frequencies the request names, counted without listing their probes. */
    default double namedFrequencies() {
        return 0;
    }

    /** What the user should know about this quantity, in its plan. */
    default List<String> warnings() {
        return List.of();
    }
}

package org.phasewalk.stochastic.goals.internal;

import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.means.Interval;

/** One point of a result, in terms of means of functions of the sum. */
public interface Estimand {
    /** How many times less precise a round is if it is not meant to be the last. */
    double PILOT = 4;

    Interval interval(Evidence evidence);

    /** The half-width that a tolerance is compared with. */
    default double error(Evidence evidence) {
        return interval(evidence).halfWidth();
    }

    /**
     * The means to measure, and how well, for this point to reach an error.
     *
     * @param evidence what is known or guessed so far. It is not consulted unless the point {@link #dependsOnValues}, or is
     *     rough
     * @param rough whether series have failed to follow the jumps of this point's functions
     */
    List<Demand> demands(Evidence evidence, double error, boolean rough);

    /** Whether the shots that an error takes depend on values that are known only once they are measured. */
    boolean dependsOnValues();

    /** What a first round measures of a demand, when it only has to locate the value. It takes a sixteenth of the shots. */
    default Demand pilot(Demand demand) {
        return demand.coarser(PILOT);
    }

    /** What else the reader of this point should know, given the counts. */
    default Optional<String> caveat(Evidence evidence) {
        return Optional.empty();
    }

    /** Whether smoothing, rather than a lack of shots, is what keeps the interval wide. */
    default boolean isLimitedByAJump(Evidence evidence) {
        return false;
    }
}

package org.phasewalk.stochastic.goals.internal;

import java.util.Optional;
import org.phasewalk.stochastic.series.Integrand;
import org.phasewalk.stochastic.series.Profile;
import org.phasewalk.stochastic.series.internal.Projection;

/**
 * A function of the sum whose mean can be measured.
 *
 * @param whole the function of all the sum's coordinates
 * @param narrowest the same function of as few combinations of them as it depends on; it may be {@code whole}
 */
public record Measurand(View whole, View narrowest) {
    /** The function, written in the coordinates of a projection. */
    public record View(Projection projection, Integrand integrand) {
        public Profile profile() {
            return new Profile(projection.domain(), integrand);
        }
    }

    /** Present if the mean is a value of the distribution function. */
    public Optional<Threshold> threshold() {
        return whole.integrand().function() instanceof Threshold threshold ? Optional.of(threshold) : Optional.empty();
    }
}

package org.phasewalk.stochastic.estimation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.GroupDeviations;
import org.phasewalk.stochastic.means.Reading;
import org.phasewalk.stochastic.planning.Purpose;

/**
 * The merged counts of one experiment under one set of conditions. The tallies of a probe form a linked list, which
 * takes the least memory: a campaign may have half a million probes.
 */
final class ProbeTally {
    private final @Nullable Conditions conditions;
    private final Purpose.Axis axis;
    private final boolean folded;
    private long zeros;
    private long ones;
    private @Nullable TwirlCounts twirls;
    private @Nullable ProbeTally next;

    ProbeTally(Measurement first) {
        conditions = first.conditions();
        axis = first.purpose().axis();
        folded = first.purpose().folded();
    }

    /**
     * Adds counts to the tally in this list that has their conditions, axis and noise level, creating it if need be.
     */
    void add(Measurement measurement) {
        ProbeTally tally = find(
                measurement.conditions(),
                measurement.purpose().axis(),
                measurement.purpose().folded());
        if (tally == null) {
            tally = new ProbeTally(measurement);
            tally.next = next;
            next = tally;
        }
        tally.zeros += measurement.counts().of("0");
        tally.ones += measurement.counts().of("1");
        Integer twirl = measurement.purpose().twirl();
        // The spread between a check's paths includes that between their twirls.
        if (twirl != null && measurement.purpose().check() == null) {
            tally.twirls = Objects.requireNonNullElseGet(tally.twirls, TwirlCounts::new);
            tally.twirls.add(twirl, measurement.counts());
        }
    }

    @Nullable
    ProbeTally find(@Nullable Conditions under, Purpose.Axis on, boolean tripled) {
        ProbeTally tally = this;
        while (tally != null
                && !(tally.axis == on && tally.folded == tripled && Objects.equals(tally.conditions, under))) {
            tally = tally.next;
        }
        return tally;
    }

    /** The shots on one axis over the whole list, leaving out the circuits with tripled gates. */
    long shots(Purpose.Axis on) {
        long shots = 0;
        for (ProbeTally tally = this; tally != null; tally = tally.next) {
            shots += tally.axis == on && !tally.folded ? tally.zeros + tally.ones : 0;
        }
        return shots;
    }

    /** @param twirlsPerGroup how many neighbouring twirls count as one draw */
    Reading reading(double z, int twirlsPerGroup) {
        return new Reading(zeros, ones, z, twirls == null ? GroupDeviations.NONE : twirls.deviations(twirlsPerGroup));
    }

    @Nullable
    Conditions conditions() {
        return conditions;
    }

    Purpose.Axis axis() {
        return axis;
    }

    boolean folded() {
        return folded;
    }

    @Nullable
    ProbeTally next() {
        return next;
    }
}

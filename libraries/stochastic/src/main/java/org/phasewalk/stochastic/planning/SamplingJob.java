package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circuits of one job: its experiments, then its mitigation circuits, then the checks of its experiments.
 *
 * @param round how many rounds of sampling came before
 * @param levels whether the gates are tripled, for each noise level at which the experiments run
 */
record SamplingJob(
        int firstId,
        int round,
        List<Boolean> levels,
        ShotDivision division,
        List<ProbeExperiment> experiments,
        List<Copies> mitigation) {
    /**
     * How many copies of one kind of mitigation circuit a job runs, and the shots of each.
     *
     * @param firstTwirl where a job has too few shots for every twirl, the next job goes on where it stopped
     */
    record Copies(MitigationCircuits kind, int count, long shots, int firstTwirl) {
        int twirls(ShotDivision division) {
            return kind.isTwirled() ? division.twirls(shots) : 1;
        }
    }

    /**
     * A circuit before it is bound. Drawing a check's path takes time, and the cost of a job does not depend on it.
     *
     * @param purpose for a check, that of the experiment that it checks
     * @param path null unless the circuit is a check
     */
    record Slot(Purpose purpose, @Nullable Integer path, long shots) {}

    /** The number of its circuits, found without listing them. */
    int circuits() {
        int count = 0;
        for (ProbeExperiment experiment : experiments) {
            count += levels.size()
                    * (division.twirls(experiment.shotsX())
                            + division.twirls(experiment.shotsY())
                            + 2 * division.paths(experiment) * division.twirlsPerPath(experiment));
        }
        for (Copies copies : mitigation) {
            count += copies.count()
                    * copies.twirls(division)
                    * copies.kind().purposes(1, levels).size();
        }
        return count;
    }

    List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (ProbeExperiment experiment : experiments) {
            for (Purpose purpose : purposes(experiment)) {
                addTwirls(slots, purpose, experiment.shots(purpose.axis()), 0);
            }
        }
        for (Copies copies : mitigation) {
            for (Purpose purpose : copies.kind().purposes(copies.count(), levels)) {
                if (copies.kind().isTwirled()) {
                    addTwirls(slots, purpose, copies.shots(), copies.firstTwirl());
                } else {
                    slots.add(new Slot(purpose, null, copies.shots()));
                }
            }
        }
        experiments.forEach(experiment -> addChecks(slots, experiment));
        return slots;
    }

    private void addTwirls(List<Slot> slots, Purpose purpose, long shots, int firstTwirl) {
        int twirls = division.twirls(shots);
        for (int index = 0; index < twirls; index++) {
            slots.add(new Slot(
                    purpose.twirled(division.twirl(firstTwirl + index)), null, division.share(shots, twirls, index)));
        }
    }

    /** A path takes the id of its first circuit as its number, which no other path of the campaign can have. */
    private void addChecks(List<Slot> slots, ProbeExperiment experiment) {
        int twirls = division.twirlsPerPath(experiment);
        int circuits = division.paths(experiment) * twirls;
        int path = 0;
        for (int index = 0; index < circuits; index++) {
            path = index % twirls == 0 ? firstId + slots.size() : path;
            for (Purpose purpose : purposes(experiment)) {
                slots.add(new Slot(
                        purpose.twirled(division.twirl(index)),
                        path,
                        division.share(experiment.shots(purpose.axis()) / 2, circuits, index)));
            }
        }
    }

    private List<Purpose> purposes(ProbeExperiment experiment) {
        Purpose.Kind kind = experiment.named() ? Purpose.Kind.NAMED : Purpose.Kind.SERIES;
        List<Purpose> purposes = new ArrayList<>();
        for (boolean folded : levels) {
            for (Purpose.Axis axis : Purpose.Axis.values()) {
                purposes.add(new Purpose(
                        kind,
                        experiment.probe().frequency(),
                        experiment.probe().shift(),
                        axis,
                        folded,
                        null,
                        experiment.series(),
                        round));
            }
        }
        return purposes;
    }
}

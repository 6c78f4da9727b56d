package org.phasewalk.stochastic.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.goals.internal.NamedProbes;

/**
 * Turns the errors wanted of a request's points into one round's schedule. It first asks series to follow every function
 * as it is. A quantity whose jumps defeat them is measured again by one of the techniques for rough functions.
 */
final class DemandScheduler {
    /**
     * A round, and the quantities for which it smooths a jump. Only its counts can tell whether they need another.
     */
    record Outcome(SamplingSchedule schedule, Set<Integer> smoothed) {}

    /**
     * A point, and the half-width wanted of it.
     *
     * @param coarseness how many times less precisely this round is to measure what that half-width would take
     * @param pilot whether the round only has to locate the value
     */
    record Aim(int position, Estimand estimand, double error, double coarseness, boolean pilot) {
        Aim(int position, Estimand estimand, double error) {
            this(position, estimand, error, 1, false);
        }

        Aim asPilot() {
            return new Aim(position, estimand, error, coarseness, true);
        }

        Aim times(double factor) {
            return new Aim(position, estimand, error, factor * coarseness, pilot);
        }

        double halfWidth() {
            return coarseness * error;
        }
    }

    private final SamplingContext context;
    private final SamplingRound round;
    private final Evidence evidence;
    private final SeriesGroup.Sharing sharing;
    private final Set<Integer> rough = new HashSet<>();

    DemandScheduler(SamplingContext context, SamplingRound round, Evidence evidence, SeriesGroup.Sharing sharing) {
        this.context = context;
        this.round = round;
        this.evidence = evidence;
        this.sharing = sharing;
    }

    /** @throws OutOfReachException with the obstacle of whichever technique came closer */
    Outcome schedule(List<Aim> aims, List<NamedProbes> named) {
        List<SeriesGroup> groups = SeriesGroup.of(
                aims.stream()
                        .flatMap(aim ->
                                aim.estimand().demands(evidence, aim.error(), rough.contains(aim.position())).stream()
                                        .map(demand -> aim.pilot()
                                                ? aim.estimand().pilot(demand)
                                                : demand.coarser(aim.coarseness()))
                                        .map(demand ->
                                                SeriesGroup.Need.of(context, aim.position(), demand, aim.halfWidth())))
                        .toList(),
                sharing);
        List<SeriesTarget> targets =
                groups.stream().flatMap(group -> group.targets().stream()).toList();
        try {
            return new Outcome(
                    new AccuracyScheduler(context, round, named, groups).schedule(),
                    targets.stream()
                            .filter(target -> target.demand().smooths())
                            .map(SeriesTarget::position)
                            .collect(Collectors.toSet()));
        } catch (OutOfReachException direct) {
            boolean jumps = targets.stream()
                    .anyMatch(target -> target.position() == direct.position()
                            && target.demand().technique() == Demand.Technique.DIRECT
                            && target.mayJump());
            if (!jumps || !rough.add(direct.position())) {
                throw direct;
            }
            try {
                return schedule(aims, named);
            } catch (OutOfReachException other) {
                throw other.position() == direct.position()
                                && other.factor() > direct.factor()
                                && direct.obstacle() == OutOfReachException.Obstacle.SHOTS
                        ? direct
                        : other;
            }
        }
    }
}

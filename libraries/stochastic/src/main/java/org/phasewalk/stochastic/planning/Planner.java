package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tiles;

/**
 * Decides what a request runs, from bounds on its process and the device's calibration. It never sees an exact value.
 */
public final class Planner {
    private Planner() {}

    /**
     * The same request and target always give the same plan.
     *
     * @throws InvalidRequestException if the request cannot run there, reach its accuracy or keep to its budget
     */
    public static Plan plan(Request request, Target target) {
        return plan(request, target, plan -> {});
    }

    /**
     * As {@link #plan(Request, Target)}, within further limits, to which default safeguards give way as they do to a budget.
     *
     * @param limits throws {@link InvalidRequestException} for a plan that could not be run
     */
    public static Plan plan(Request request, Target target, Consumer<Plan> limits) {
        return planOnDevices(request, List.of(target), limits);
    }

    /**
     * As {@link #plan(Request, Target, Consumer)}, for a request that may name several backends.
     *
     * @param targets one for each of the request's backends, in their order
     */
    public static Plan planOnDevices(Request request, List<Target> targets, Consumer<Plan> limits) {
        Mitigations.requireApplicable(request);
        return new SpreadPlanner(request, targets, limits).plan();
    }

    /**
     * The gate sequences of {@link Plan#parametrised()}, in the same positions, for another calibration. Where the plan
     * is at hand, prefer {@link #compile(Request, PlanSummary, Calibration, int)}: this has to find out afresh which
     * defaults give way.
     */
    public static List<ParametrisedCircuit> compile(Request request, Calibration calibration) {
        Request settled;
        try {
            settled = plan(request, new Target(calibration, ShotSplit.DEFAULT_LIMIT))
                    .summary()
                    .settle(request);
        } catch (InvalidRequestException e) {
            // The circuits may fit a device on which the accuracy or the budget could no longer be promised.
            settled = request;
        }
        return MethodPlanner.of(settled.withTiles(Tiles.ONE)).compile(calibration);
    }

    /**
     * The gate sequences of a stored campaign, for another calibration. It may have been planned by another release,
     * which had other defaults and chose another number of Grover powers.
     *
     * @param planned the summary of its plan
     * @param count how many gate sequences its plan had
     */
    public static List<ParametrisedCircuit> compile(
            Request request, PlanSummary planned, Calibration calibration, int count) {
        return layout(request, planned, calibration, count, 1).tiles().get(0);
    }

    /** As {@link #compile(Request, PlanSummary, Calibration, int)}, on up to so many tiles. */
    public static DeviceLayout layout(
            Request request, PlanSummary planned, Calibration calibration, int count, int tiles) {
        return MethodPlanner.of(planned.settle(request)
                        .withTiles(request.placement().tiles().upTo(tiles)))
                .layout(calibration, count);
    }

    /**
     * The jobs of the next round of amplitude estimation, or none if it is done. A pure function of its arguments.
     * {@code Rounds.next} serves every method, sampling in rounds included.
     *
     * @param shotsPerExecution that of the campaign's {@link Plan}
     * @param firstCircuitId the id after that of the campaign's last circuit
     * @param counts those of all the rounds so far, in circuit order
     */
    public static List<List<PlannedCircuit>> nextRound(
            Request request, int shotsPerExecution, int firstCircuitId, Iterable<? extends Counted> counts) {
        return MethodPlanner.of(request).nextRound(shotsPerExecution, firstCircuitId, counts);
    }

    /**
     * The jobs of the next round of sampling, or none if it is done. This is the planner's part of {@code Rounds.next}.
     * Like the type of its means, it is not part of the stable API.
     */
    public static List<List<PlannedCircuit>> refine(
            Request request,
            PlanSummary planned,
            Target target,
            int firstCircuitId,
            Iterable<? extends Counted> counts,
            List<SeriesMeans> means) {
        return SamplingRefiner.next(request, planned, target, firstCircuitId, counts, means);
    }
}

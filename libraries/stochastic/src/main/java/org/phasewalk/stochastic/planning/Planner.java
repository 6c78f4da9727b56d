package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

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
        Mitigations.requireApplicable(request);
        Plan plan = MethodPlanner.of(request).plan(target);
        requireWithinBudget(request, plan.summary());
        return plan;
    }

    /** The gate sequences of {@link Plan#parametrised()}, in the same positions, for another calibration. */
    public static List<ParametrisedCircuit> compile(Request request, Calibration calibration) {
        return MethodPlanner.of(request).compile(calibration);
    }

    /**
     * The jobs of a campaign's next round, or none if it is done. A pure function of its arguments.
     *
     * @param shotsPerExecution that of the campaign's {@link Plan}
     * @param firstCircuitId the id after that of the campaign's last circuit
     * @param counts those of all the rounds so far, in circuit order
     */
    public static List<List<PlannedCircuit>> nextRound(
            Request request, int shotsPerExecution, int firstCircuitId, Iterable<? extends Counted> counts) {
        return MethodPlanner.of(request).nextRound(shotsPerExecution, firstCircuitId, counts);
    }

    private static void requireWithinBudget(Request request, PlanSummary summary) {
        Long shots = request.budget().shots();
        if (shots != null && summary.shots() > shots) {
            throw new InvalidRequestException(
                    "budget.shots",
                    "the plan needs %d shots, and the budget is %d%s"
                            .formatted(summary.shots(), shots, advice(request, (double) summary.shots() / shots)));
        }
        Double seconds = request.budget().seconds();
        Double needed = summary.qpuSeconds();
        if (seconds != null && needed != null && needed > seconds) {
            throw new InvalidRequestException(
                    "budget.seconds",
                    String.format(
                            Locale.ROOT,
                            "the plan needs %.1f QPU seconds, and the budget is %s%s",
                            needed,
                            seconds,
                            advice(request, needed / seconds)));
        }
    }

    /** Says what accuracy the budget would buy. Only the error of sampling falls as the square root of the cost. */
    private static String advice(Request request, double excess) {
        OptionalDouble error = request.effort().targetError();
        return !request.method().amplifies() && error.isPresent()
                ? String.format(Locale.ROOT, ", which would reach about ±%.2g", error.getAsDouble() * Math.sqrt(excess))
                : "";
    }
}

package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.Locale;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.amplitude.Mitigations;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;

/** Decides what a request runs, from bounds on its process and the device's calibration. It never sees an answer. */
public final class Planner {
    private Planner() {}

    /**
     * The same request and target always give the same plan.
     *
     * @throws InvalidRequestException if the request cannot run there, reach its accuracy or keep to its budget
     */
    public static Plan plan(Request request, Target target) {
        Mitigations.requireApplicable(request);
        Plan plan;
        if (request.method() instanceof Method.Canonical canonical) {
            plan = new AmplitudeCanonical(request, target, canonical.evaluationQubits()).plan();
        } else if (request.method() instanceof Method.Iterative) {
            plan = new AmplitudeIterative(request).plan(target);
        } else {
            plan = sampling(request, target);
        }
        requireWithinBudget(request, plan.summary());
        return plan;
    }

    private static Plan sampling(Request request, Target target) {
        Problem problem = Problem.of(request, target);
        Schedule schedule = request.effort() instanceof Effort.Shots shots
                ? FixedShots.schedule(problem, shots.perCircuit())
                : new StatedAccuracy(problem, problem.error().orElseThrow()).schedule();
        PlanSummary summary = Summary.of(problem, schedule);
        return new Plan(
                problem.circuits().all(),
                schedule.jobs(),
                schedule.granularity().shotsPerExecution(),
                summary);
    }

    /** The gate sequences of {@link Plan#parametrised()}, in the same positions, for another calibration. */
    public static List<ParametrisedCircuit> compile(Request request, Calibration calibration) {
        if (request.method() instanceof Method.Canonical canonical) {
            return List.of(new AmplitudeCircuits(request, calibration).phaseEstimation(canonical.evaluationQubits()));
        }
        if (request.method() instanceof Method.Iterative) {
            return new AmplitudeIterative(request).compile(calibration);
        }
        return Circuits.of(Encoder.pauli(request.process()), Scheme.of(request.mitigation()), calibration)
                .all();
    }

    /**
     * The jobs of a campaign's next round, or none if it is done. A pure function of its arguments.
     *
     * @param shotsPerExecution the plan's
     * @param firstCircuitId the id after that of the campaign's last circuit
     * @param counts those of all the rounds so far, in circuit order
     */
    public static List<List<PlannedCircuit>> nextRound(
            Request request, int shotsPerExecution, int firstCircuitId, Iterable<? extends Counted> counts) {
        return request.method() instanceof Method.Iterative
                ? new AmplitudeIterative(request).nextRound(shotsPerExecution, firstCircuitId, counts)
                : List.of();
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

    private static String advice(Request request, double excess) {
        return request.method() instanceof Method.Pauli && request.effort() instanceof Effort.Accuracy accuracy
                ? String.format(Locale.ROOT, ", which would reach about ±%.2g", accuracy.error() * Math.sqrt(excess))
                : "";
    }
}

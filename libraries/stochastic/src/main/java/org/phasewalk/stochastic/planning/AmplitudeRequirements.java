package org.phasewalk.stochastic.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phasewalk.stochastic.amplitude.likelihood.MeanEstimate;
import org.phasewalk.stochastic.goals.PaperProtocol;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;

/**
 * Which means a request needs, and how precisely. They are those that sampling would measure on the ideal backend, and
 * the shots that it would take are the measure of their precision.
 *
 * @param worth for each mean, the number of Pauli shots whose precision its estimate has to match
 * @param sampling the summary of the plan that sampling would run
 * @param terms the most means that one estimate adds up
 */
record AmplitudeRequirements(Map<Purpose, Long> worth, PlanSummary sampling, int terms, double z) {
    private static final int MAX_AMPLITUDES = 100_000;

    static AmplitudeRequirements of(Request request, Effort effort) {
        Plan plan = sampling(request, effort);
        if (plan.summary().circuits() > MAX_AMPLITUDES) {
            throw new InvalidRequestException(
                    "estimate",
                    String.format(
                            Locale.ROOT,
                            "needs %,d amplitudes, and method %s estimates at most %,d; ask for fewer frequencies, or use method pauli",
                            plan.summary().circuits(),
                            request.method().label(),
                            MAX_AMPLITUDES));
        }
        Map<Purpose, Long> worth = new LinkedHashMap<>();
        plan.jobs().forEach(job -> job.forEach(circuit -> worth.merge(circuit.purpose(), circuit.shots(), Math::max)));
        int terms = (int) worth.keySet().stream()
                .filter(purpose -> purpose.kind() == Purpose.Kind.SERIES)
                .count();
        for (int position = 0; position < request.estimate().size(); position++) {
            terms = Math.max(
                    terms,
                    PaperProtocol.of(request, position)
                            .map(paper -> 2 * paper.series().order())
                            .orElse(1));
        }
        return new AmplitudeRequirements(worth, plan.summary(), terms, Interval.deviationsFor(effort.confidence()));
    }

    private static Plan sampling(Request request, Effort effort) {

        Request ideal = new Request(
                request.name(),
                request.process(),
                request.estimate(),
                Backend.IDEAL,
                effort,
                request.method(),
                List.of(),
                new Budget(null, null),
                request.seed(),
                request.warnings());
        return new SamplingPlanner(
                        effort.equals(request.effort()) ? ideal.withTolerances(request.tolerances()) : ideal, false)
                .plan(new Target(null, Integer.MAX_VALUE));
    }

    /**
     * The most by which the allowance for bias widens an interval, when so many shots decide each estimate. The biases of
     * n terms add up to at most √n times what they would in quadrature.
     */
    double widening(double shots) {
        return 1 + MeanEstimate.relativeBias(shots) * Math.sqrt(terms) / z;
    }

    /** The sampling plan's error budget, with its shot noise multiplied by a factor. */
    List<ErrorBudget> budgets(double factor) {
        return sampling.errorBudget().stream()
                .map(budget -> new ErrorBudget(
                        budget.type(),
                        budget.halfWidth() + (factor - 1) * budget.shotNoise(),
                        factor * budget.shotNoise(),
                        budget.series(),
                        budget.tail(),
                        0))
                .toList();
    }
}

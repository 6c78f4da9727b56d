package org.phasewalk.stochastic.planning;

import java.util.Locale;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Budget;

/** Compares a plan's cost with a request's budget. */
final class Budgets {
    private Budgets() {}

    /** The cost as a multiple of the budget, by whichever of its limits is the tighter. */
    static double excess(Budget budget, PlanSummary summary) {
        return Math.max(shotsExcess(budget, summary), secondsExcess(budget, summary));
    }

    private static double shotsExcess(Budget budget, PlanSummary summary) {
        Long shots = budget.shots();
        return shots == null ? 0 : (double) summary.shots() / shots;
    }

    private static double secondsExcess(Budget budget, PlanSummary summary) {
        Double seconds = budget.seconds();
        Double needed = summary.qpuSeconds();
        return seconds == null || needed == null ? 0 : needed / seconds;
    }

    /** The refusal of a plan whose {@link #excess} is above 1. */
    static InvalidRequestException refusal(Budget budget, PlanSummary summary, String advice) {
        String needs = summary.rounds() == null ? "the plan needs" : "the plan expects to need";
        return shotsExcess(budget, summary) > 1
                ? new InvalidRequestException(
                        "budget.shots",
                        "%s %d shots, and the budget is %d%s".formatted(needs, summary.shots(), budget.shots(), advice))
                : new InvalidRequestException(
                        "budget.seconds",
                        String.format(
                                Locale.ROOT,
                                "%s %.1f QPU seconds, and the budget is %s%s",
                                needs,
                                summary.qpuSeconds(),
                                budget.seconds(),
                                advice));
    }
}

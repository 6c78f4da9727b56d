package org.phasewalk.stochastic.planning;

import java.util.List;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Everything that a campaign will run.
 *
 * @param parametrised the gate sequences that the planned circuits bind
 * @param jobs the circuits in batches, each with the mitigation circuits that correct it; of a campaign in
 *     rounds, the first round's
 */
public record Plan(
        List<ParametrisedCircuit> parametrised,
        List<List<PlannedCircuit>> jobs,
        int shotsPerExecution,
        PlanSummary summary) {
    Plan withWarnings(List<String> warnings) {
        return withForecast(summary.expectedBias(), warnings);
    }

    /** The same plan with a forecast of its bias, and with more warnings. */
    public Plan withForecast(List<ExpectedBias> forecast, List<String> warnings) {
        return new Plan(parametrised, jobs, shotsPerExecution, summary.with(forecast, warnings));
    }
}

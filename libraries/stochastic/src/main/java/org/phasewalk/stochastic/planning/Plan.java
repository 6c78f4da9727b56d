package org.phasewalk.stochastic.planning;

import java.util.List;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/**
 * Everything that a campaign will run.
 *
 * @param parametrised the gate sequences that the planned circuits bind, on one tile of one device
 * @param jobs the circuits in batches, each with the mitigation circuits that correct it; of a campaign in
 *     rounds, the first round's
 * @param layouts for each of the request's devices, the gate sequences on all its tiles
 */
public record Plan(
        List<ParametrisedCircuit> parametrised,
        List<List<PlannedCircuit>> jobs,
        int shotsPerExecution,
        PlanSummary summary,
        List<DeviceLayout> layouts) {

    /** A plan without layouts, as that of the ideal backend is. */
    public Plan(
            List<ParametrisedCircuit> parametrised,
            List<List<PlannedCircuit>> jobs,
            int shotsPerExecution,
            PlanSummary summary) {
        this(parametrised, jobs, shotsPerExecution, summary, List.of());
    }

    /** The same plan with more warnings. */
    public Plan withWarnings(List<String> warnings) {
        return withForecast(summary.expectedBias(), warnings);
    }

    /** The same plan with a forecast of its bias, and with more warnings. */
    public Plan withForecast(List<ExpectedBias> forecast, List<String> warnings) {
        return with(summary.with(forecast, warnings), layouts);
    }

    /** The same plan beside the QPU seconds that the provider's account has left. */
    public Plan withSecondsLeft(double seconds) {
        return with(summary.withCost(summary.devices(), summary.qpuSeconds(), seconds), layouts);
    }

    Plan with(PlanSummary other, List<DeviceLayout> otherLayouts) {
        return new Plan(parametrised, jobs, shotsPerExecution, other, otherLayouts);
    }
}

package org.phasewalk.stochastic.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs and promises. Qubits, gates and depth are those of the experiment's deepest circuit. For a
 * campaign in rounds, the shots and the QPU time are the most that all its rounds can take. So are the circuits and the
 * executions of amplitude estimation; those of sampling are a forecast for that many shots.
 *
 * @param calibration the id of the calibration compiled for; like the QPU time and the signal, null when ideal
 * @param oracleCalls the uses of the process circuit or its inverse, over all shots
 * @param expectedSignal the share of the measured mean that is expected to survive the device's noise
 * @param rounds null unless the campaign samples in rounds
 */
public record PlanSummary(
        String backend,
        @Nullable String calibration,
        int circuits,
        int executions,
        long shots,
        long oracleCalls,
        long mostShotsPerCircuit,
        int qubits,
        int twoQubitGates,
        int depth,
        @Nullable Double qpuSeconds,
        @Nullable Double expectedSignal,
        List<String> mitigation,
        List<ErrorBudget> errorBudget,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RoundsForecast rounds) {
    /** A plan that does not sample in rounds. */
    public PlanSummary(
            String backend,
            @Nullable String calibration,
            int circuits,
            int executions,
            long shots,
            long oracleCalls,
            long mostShotsPerCircuit,
            int qubits,
            int twoQubitGates,
            int depth,
            @Nullable Double qpuSeconds,
            @Nullable Double expectedSignal,
            List<String> mitigation,
            List<ErrorBudget> errorBudget,
            List<String> warnings) {
        this(
                backend,
                calibration,
                circuits,
                executions,
                shots,
                oracleCalls,
                mostShotsPerCircuit,
                qubits,
                twoQubitGates,
                depth,
                qpuSeconds,
                expectedSignal,
                mitigation,
                errorBudget,
                warnings,
                null);
    }

    PlanSummary withWarnings(List<String> more) {
        return new PlanSummary(
                backend,
                calibration,
                circuits,
                executions,
                shots,
                oracleCalls,
                mostShotsPerCircuit,
                qubits,
                twoQubitGates,
                depth,
                qpuSeconds,
                expectedSignal,
                mitigation,
                errorBudget,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                rounds);
    }
}

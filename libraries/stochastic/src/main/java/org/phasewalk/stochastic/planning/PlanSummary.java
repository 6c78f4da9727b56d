package org.phasewalk.stochastic.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs and promises. Qubits, gates and depth are those of the experiment's deepest circuit. For a
 * campaign in rounds, the counts and the QPU time are the most that all its rounds can take.
 *
 * @param calibration the id of the calibration compiled for; like the QPU time and the signal, null when ideal
 * @param oracleCalls the uses of the process circuit or its inverse, over all shots
 * @param expectedSignal the share of the measured mean that is expected to survive the device's noise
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
        List<String> warnings) {}

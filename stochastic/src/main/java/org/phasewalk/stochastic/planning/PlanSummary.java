package org.phasewalk.stochastic.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan costs and promises. Qubits, gates and depth are those of the experiment's circuit.
 *
 * @param calibration the id of the calibration compiled for; like the QPU time and the signal, null when ideal
 * @param expectedSignal the share of the measured mean that is expected to survive the device's noise
 */
public record PlanSummary(
        String backend,
        @Nullable String calibration,
        int circuits,
        int executions,
        long shots,
        int qubits,
        int twoQubitGates,
        int depth,
        @Nullable Double qpuSeconds,
        @Nullable Double expectedSignal,
        List<String> mitigation,
        List<ErrorBudget> errorBudget,
        List<String> warnings) {}

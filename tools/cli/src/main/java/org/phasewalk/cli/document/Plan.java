package org.phasewalk.cli.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a request would cost. */
public record Plan(
        String backend,
        @Nullable String calibration,
        long circuits,
        long executions,
        long shots,
        @Nullable Long oracleCalls,
        int qubits,
        long twoQubitGates,
        long depth,
        @Nullable Double qpuSeconds,
        @Nullable Double expectedSignal,
        List<String> mitigation,
        List<ErrorBudget> errorBudget,
        List<String> warnings) {

    /** The widest interval that a quantity can get, and its parts. */
    public record ErrorBudget(
            String type, double halfWidth, double shotNoise, double series, double tail, double mitigation) {}
}

package org.phasewalk.cli.document;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One calibration, and the campaigns that ran under it. */
public record AuditEntry(
        String calibration,
        Instant calibratedAt,
        List<Qubit> qubits,
        List<Gate> gates,
        List<Change> changes,
        List<Run> campaigns) {

    /** T1 and T2 are in microseconds. */
    public record Qubit(
            int qubit, @Nullable Double t1, @Nullable Double t2, double readoutError) {}

    public record Gate(String gate, List<Integer> qubits, double error) {}

    public record Change(
            String figure,
            @Nullable String gate,
            List<Integer> qubits,
            @Nullable Double before,
            @Nullable Double after) {}

    public record Run(
            String id,
            @Nullable String name,
            long shots,
            List<String> mitigation,
            @Nullable Double rawError,
            @Nullable Double mitigatedError,
            @Nullable Double shotNoise) {}
}

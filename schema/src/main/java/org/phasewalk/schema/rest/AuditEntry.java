package org.phasewalk.schema.rest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One calibration in an audit.
 *
 * @param qubits those that campaigns used in the audit's time range; all of them if none ran
 * @param gates the gates among those qubits
 * @param changes their figures that differ from the device's previous calibration
 */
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

    /** A figure that moved; null on the side where the calibration lacks it. */
    public record Change(
            String figure,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String gate,

            List<Integer> qubits,
            @Nullable Double before,
            @Nullable Double after) {}

    /**
     * A campaign's share of this calibration. The errors are the RMS distance of the measured characteristic function
     * from the exact one, by the campaign's latest analysis; null until it has one, or where the exact value costs too
     * much.
     */
    public record Run(
            UUID id,
            @Nullable String name,
            String backend,
            List<Integer> qubits,
            long shots,
            List<String> mitigation,
            @Nullable Double rawError,
            @Nullable Double mitigatedError,
            @Nullable Double shotNoise) {}
}

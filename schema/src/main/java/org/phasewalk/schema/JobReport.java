package org.phasewalk.schema;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A worker's report on a job's status, with any executions that it has finished. Reports may be repeated and reordered: their
 * executions are always stored, and their status counts only for the job's current attempt.
 *
 * @param reason for users: why the job waits, failed or needs compiling again
 * @param reportedAt orders the reports of one attempt
 * @param calibrations every snapshot named by these executions that the job did not bring, so that a report never
 *     depends on another topic
 * @param charges what the provider charged for work on this campaign
 */
public record JobReport(
        UUID campaign,
        int job,
        int attempt,
        Status status,
        @Nullable String reason,
        Instant reportedAt,
        List<CircuitCounts> circuits,
        List<CalibrationReport> calibrations,
        List<Charge> charges)
        implements Message {

    @Override
    public String key() {
        return campaign.toString();
    }

    public enum Status {
        /** Accepted and not finished. The reason says what it waits for. */
        @JsonProperty("waiting")
        WAITING,
        /** The report that has this status holds every execution that the attempt asked for. */
        @JsonProperty("completed")
        COMPLETED,
        /** The worker has given up on this attempt. */
        @JsonProperty("failed")
        FAILED,
        /** The circuits no longer fit the device. The report brings the calibration to compile for. */
        @JsonProperty("unfit")
        UNFIT,
        /** The worker dropped this attempt because its campaign was cancelled. */
        @JsonProperty("cancelled")
        CANCELLED
    }

    /**
     * A circuit's executions.
     *
     * @param counts those of {@code executions}, merged
     */
    public record CircuitCounts(int circuit, Map<String, Long> counts, List<Execution> executions) {}

    /**
     * One run of one circuit.
     *
     * @param index from 0; a run that was paid for beyond the plan takes an index past the planned ones
     * @param counts keyed by bit string, bit 0 rightmost; with several tiles, those of the first
     * @param compilation the {@link Job#compilation} of the gates that ran
     * @param calibration the id of the snapshot it ran under; null on the ideal simulator
     * @param tiles the counts of each tile, where there are several. Each adds up to the shots
     */
    public record Execution(
            int index,
            int shots,
            Map<String, Long> counts,
            int compilation,
            @Nullable String calibration,
            @Nullable String providerJob,
            Instant startedAt,
            @Nullable List<Map<String, Long>> tiles) {
        /** An execution on one tile. */
        public Execution(
                int index,
                int shots,
                Map<String, Long> counts,
                int compilation,
                @Nullable String calibration,
                @Nullable String providerJob,
                Instant startedAt) {
            this(index, shots, counts, compilation, calibration, providerJob, startedAt, null);
        }
    }

    /** The QPU seconds of one provider job, failed or not. Of several charges for one, the largest counts. */
    public record Charge(String providerJob, double seconds) {}
}

package org.phasewalk.worker.ibmq.ledger;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/**
 * An execution's place in a provider job.
 *
 * @param index {@link #REPEAT} for a mitigation circuit that runs again beyond the plan
 * @param bits the number of bits that its circuit measures, over all its tiles
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"job", "circuit", "index", "compilation", "bits"})
public record ExecutionSlot(int job, int circuit, int index, int compilation, int bits) {
    public static final int REPEAT = -1;

    boolean repeats() {
        return index == REPEAT;
    }
}

package org.phasewalk.worker.ibmq.ledger;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One POST to IBM, and what is known of the job that it made.
 *
 * @param shots the shots of each execution
 * @param jobs the numbers of the jobs that its executions belong to
 * @param fitFor the calibration that its gates were last found to fit
 * @param postedBy the latest time at which the POST can have been under way
 * @param sweeps the executions in each PUB; empty if each execution is a PUB of its own
 * @param refusal what its POST got in place of success
 * @param blocked whether that was a front end's page of refusal
 * @param now the database's time when this was read
 */
public record ProviderJob(
        UUID id,
        UUID campaign,
        String device,
        String tag,
        State state,
        @Nullable String providerId,
        int shots,
        List<Integer> jobs,
        String fitFor,
        Instant postedBy,
        boolean cancelRequested,
        Instant stateSince,
        List<Integer> sweeps,
        int tiles,
        @Nullable String batch,
        @Nullable String refusal,
        boolean blocked,
        Instant now) {

    public enum State {
        /** Its tag is stored, and whether IBM has it is not known. It holds its executions. */
        SENDING,
        /** It was not listed within the lag, or was refused for good, so its executions were freed. Its tag is still looked for. */
        ABANDONED,
        /** IBM has it. */
        ACCEPTED,
        /** IBM had it and gives no result, so its executions were freed. The result is still asked for. */
        LOST,
        /** Never received, failed, cancelled, or stored. Only its charge may still change. */
        ENDED
    }

    /** IBM's id, in the states that have one. */
    public String name() {
        return requireNonNull(providerId, "IBM has not named this job");
    }

    public boolean hasBeenInStateFor(Duration time) {
        return stateSince.plus(time).isBefore(now);
    }
}

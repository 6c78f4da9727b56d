package org.phasewalk.worker.ibmq.ledger;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;

/**
 * What the worker knows of a campaign.
 *
 * @param failure why it has failed; null if it has not, or if a higher revision has come since
 * @param maxExecutions the most executions in one provider job; null until one has proved too large
 * @param overruns how many of its provider jobs IBM stopped at their cap of QPU seconds
 * @param heldFor why nothing may be sent just now
 * @param devices those that share its work; empty where it has one
 * @param now the database's time when this was read; workers share no other clock
 */
public record LedgerCampaign(
        UUID id,
        int revision,
        Control.Intent intent,
        @Nullable Long budgetShots,
        @Nullable Double budgetSeconds,
        @Nullable String failure,
        @Nullable Integer maxExecutions,
        int overruns,
        Instant receivedAt,
        @Nullable String heldFor,
        List<String> devices,
        boolean batchesRefused,
        Instant now) {
    /** Whether no control and no job has arrived between this reading and another. */
    public boolean hasSameOrders(LedgerCampaign other) {
        return revision == other.revision && receivedAt.equals(other.receivedAt);
    }
}

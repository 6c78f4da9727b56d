package org.phasewalk.worker.ibmq.ledger;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.Control;

/**
 * What the worker knows of a campaign.
 *
 * @param failure why it cannot go on, until a higher revision lifts that
 * @param maxExecutions what a provider job may hold, once one has proved too large
 * @param overruns how many of its provider jobs ran into their cost
 * @param heldFor why nothing may be sent just now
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
        Instant now) {}

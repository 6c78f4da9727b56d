package org.phasewalk.orchestrator.campaign;

import java.util.UUID;

/**
 * Fired by a transaction that may change a campaign. It only shortens waits on this instance: whoever listens also
 * polls the database.
 */
public record CampaignChanged(CampaignEntity campaign) {
    public UUID id() {
        return campaign.id();
    }
}

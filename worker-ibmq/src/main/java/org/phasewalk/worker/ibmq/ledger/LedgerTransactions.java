package org.phasewalk.worker.ibmq.ledger;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.UUID;
import java.util.function.Supplier;

/** Groups changes to the ledger into one transaction. The work must never wait for IBM or Kafka. */
@Singleton
@Transactional
public class LedgerTransactions {
    private final LedgerCampaignRepository campaigns;

    LedgerTransactions(LedgerCampaignRepository campaigns) {
        this.campaigns = campaigns;
    }

    public void run(Runnable work) {
        work.run();
    }

    /** One transaction that holds a campaign's lock, as every change to its rows must. */
    public <T> T callLocked(UUID campaign, Supplier<T> work) {
        campaigns.lock(campaign);
        return work.get();
    }

    public void runLocked(UUID campaign, Runnable work) {
        campaigns.lock(campaign);
        work.run();
    }
}

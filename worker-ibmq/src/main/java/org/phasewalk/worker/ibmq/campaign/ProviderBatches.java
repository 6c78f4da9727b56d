package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phasewalk.worker.ibmq.ledger.DeviceHistoryRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.provider.IbmBatchClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/**
 * Puts a campaign's provider jobs on one device into a batch, so that only the first waits in the queue. A batch only saves time,
 * so whatever goes wrong with one, the jobs are sent without it.
 */
@Singleton
class ProviderBatches {
    private final IbmBatchClient client;
    private final DeviceHistoryRepository history;
    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final IbmSettings settings;

    ProviderBatches(
            IbmBatchClient client,
            DeviceHistoryRepository history,
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            IbmSettings settings) {
        this.client = client;
        this.history = history;
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.settings = settings;
    }

    /**
     * The batch for the next provider job: that of an unfinished one, or a new one if it would shorten a wait.
     *
     * @param worthOpening whether more provider jobs will follow this one, and the device has a queue
     */
    Optional<String> next(LedgerCampaign campaign, String device, boolean worthOpening) {
        if (!settings.batches() || campaign.batchesRefused()) {
            return Optional.empty();
        }
        try {
            return history.pendingBatches(campaign.id(), device).stream()
                    .findFirst()
                    .filter(client::acceptsJobs)
                    .or(() -> worthOpening ? Optional.of(client.open(device)) : Optional.empty());
        } catch (ProviderException e) {
            Log.infof("Going on without a batch: %s", e.reason());
            if (e.isDenial()) {
                transactions.runLocked(campaign.id(), () -> campaigns.refuseBatches(campaign.id()));
            }
            return Optional.empty();
        }
    }

    /** Closes a batch that holds no unfinished job. One that is left open costs nothing, and IBM closes it in time. */
    void closeIfIdle(UUID campaign, String device, @Nullable String batch) {
        if (batch != null && !history.pendingBatches(campaign, device).contains(batch)) {
            try {
                client.drain(batch);
            } catch (ProviderException e) {
                Log.debugf("Batch %s stays open: %s", batch, e.reason());
            }
        }
    }
}

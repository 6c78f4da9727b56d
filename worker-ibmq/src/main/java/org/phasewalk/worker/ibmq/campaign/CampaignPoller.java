package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.faulttolerance.exceptions.BulkheadException;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/**
 * Takes a campaign's turn: asks IBM about its provider jobs, and then sends the next one. A turn reads all its state
 * from the ledger and writes it back there, so any worker can take the next, and one that is cut short is taken again.
 */
@Singleton
class CampaignPoller {
    /** A campaign fails after this many crashes in a row within its turns, which is far more than chance gives. */
    private static final int MAX_BROKEN_TURNS = 10;

    private static final WaitReason BUSY =
            WaitReason.pacing("waiting while the IBM worker transfers provider jobs of other campaigns");

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final ProviderJobRepository providerJobs;
    private final ProviderJobTracker tracker;
    private final ProviderJobPlanner planner;
    private final ProviderFailureHandler failureHandler;
    private final IbmSettings settings;

    CampaignPoller(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerJobRepository jobs,
            ProviderJobRepository providerJobs,
            ProviderJobTracker tracker,
            ProviderJobPlanner planner,
            ProviderFailureHandler failureHandler,
            IbmSettings settings) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.providerJobs = providerJobs;
        this.tracker = tracker;
        this.planner = planner;
        this.failureHandler = failureHandler;
        this.settings = settings;
    }

    void takeTurn(UUID id) {
        campaigns.beginTurn(id).ifPresent(broken -> {
            if (broken < MAX_BROKEN_TURNS) {
                work(id);
            } else {
                transactions.runLocked(id, () -> {
                    failureHandler.fail(
                            id,
                            "the IBM worker stopped " + broken + " times in a row while it worked on this campaign");
                    campaigns.endTurn(id, null);
                });
            }
        });
    }

    private void work(UUID id) {
        int revision = campaigns.get(id).revision();
        List<WaitReason> waits = new ArrayList<>();
        for (ProviderJob job : providerJobs.due(id)) {
            waits.add(attempt(() -> tracker.follow(job)));
        }
        // A result that was given up on must be asked for again before its executions are bought again. That has not
        // happened if there was no room to fetch it, or if the retry came after this turn had listed its provider jobs.
        LedgerCampaign campaign = campaigns.get(id);
        if (!waits.contains(BUSY) && campaign.revision() == revision) {
            waits.add(attempt(() -> planner.sendNext(campaign)));
        }
        WaitReason shown = waits.stream().reduce(WaitReason.NOTHING, WaitReason::or);
        transactions.runLocked(id, () -> {
            if (jobs.setWaitReason(id, shown.reason()) && shown.rank() == WaitReason.Rank.OBSTACLE) {
                Log.warnf("Held up: %s", shown.reason());
            }
            // A control that came during this turn is acted on at once.
            LedgerCampaign latest = campaigns.get(id);
            campaigns.endTurn(id, latest.revision() == revision ? untilNext(latest) : Duration.ZERO);
        });
    }

    /** Runs one step of a turn. If it fails, the other steps still run, and it is tried again at the next turn. */
    private static WaitReason attempt(Supplier<WaitReason> step) {
        try {
            return step.get();
        } catch (BulkheadException e) {
            return BUSY;
        } catch (ProviderException e) {
            return WaitReason.obstacle(e.reason());
        } catch (InvalidDeviceException e) {
            return WaitReason.obstacle("the device's calibration cannot be read: " + e.getMessage());
        } catch (RuntimeException e) {
            if (OutageClassifier.indicatesOutage(e)) {
                throw e;
            }
            Log.error("A step of the campaign failed", e);
            return WaitReason.obstacle("the IBM worker met an error, and its log has the details");
        }
    }

    private @Nullable Duration untilNext(LedgerCampaign campaign) {
        Duration poll = settings.pollInterval();
        if (campaign.intent() == Control.Intent.RUN && jobs.any(campaign.id(), Status.WAITING)) {
            // While more jobs are gathered, the next turn comes when that wait ends, if the next poll is later.
            boolean gathering = campaign.receivedAt()
                    .plus(settings.gatherTime().multipliedBy(2))
                    .isAfter(campaign.now());
            return gathering ? Collections.min(List.of(poll, settings.gatherTime())) : poll;
        }
        return providerJobs
                .untilDue(campaign.id())
                .map(due -> Collections.max(List.of(due, poll)))
                .orElse(null);
    }
}

package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.service.log.CampaignLogContext;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.ledger.WorkerLockRepository;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/**
 * Gives each campaign that is due a turn. A turn starts from the ledger and ends in it, so any worker can take the
 * next, and one that is cut short anywhere is simply taken again.
 */
@Singleton
class CampaignPoller {
    /** Far more in a row than chance gives, even when workers are killed at random. */
    private static final int MAX_BROKEN_TURNS = 10;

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

    void start(@Observes StartupEvent startup, BackgroundLoops loops, WorkerLockRepository locks) {
        loops.start("campaigns", () -> {
            for (UUID id : campaigns.due()) {
                if (locks.runUnlessLocked(id.toString(), () -> CampaignLogContext.run(id, () -> take(id)))) {
                    return true;
                }
            }
            return false;
        });
    }

    private void take(UUID id) {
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
        WaitReason wait = WaitReason.NOTHING;
        for (ProviderJob job : providerJobs.due(id)) {
            wait = wait.or(attempt(() -> tracker.follow(job)));
        }
        WaitReason shown = wait.or(attempt(() -> planner.sendNext(campaigns.get(id))));
        transactions.runLocked(id, () -> {
            if (jobs.setWaitReason(id, shown.reason()) && shown.rank() == WaitReason.Rank.OBSTACLE) {
                Log.warnf("Held up: %s", shown.reason());
            }
            campaigns.endTurn(id, untilNext(campaigns.get(id)));
        });
    }

    /** A step that fails is tried again at the next turn, and does not hold up the others. */
    private static WaitReason attempt(Supplier<WaitReason> step) {
        try {
            return step.get();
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
            // A wait for more jobs ends within the gathering time, which is usually the shorter.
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

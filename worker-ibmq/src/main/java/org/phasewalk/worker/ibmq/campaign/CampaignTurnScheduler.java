package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.phasewalk.schema.Control;
import org.phasewalk.service.log.CampaignLogContext;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository.Due;
import org.phasewalk.worker.ibmq.ledger.WorkerLockRepository;

/**
 * Starts the turn of each campaign that is due, on a thread of its own, so that a call which IBM leaves unanswered
 * holds up only the campaign that made it. The number of turns at once is limited, except for cancelled campaigns:
 * however many calls have stalled, a cancel does not wait for them.
 */
@Singleton
class CampaignTurnScheduler {
    private static final int MAX_CONCURRENT_TURNS = 16;

    /**
     * A crash counts against every campaign that is in a turn. From this count on, campaigns take their turns one at a
     * time, so that the one which causes the crashes is failed and its neighbours are not.
     */
    private static final int MIN_BROKEN_TURNS_OF_SUSPECT = 3;

    private final Semaphore ordinaryTurns = new Semaphore(MAX_CONCURRENT_TURNS);
    private final Semaphore suspectTurns = new Semaphore(1);
    private final Semaphore cancelTurns = new Semaphore(Integer.MAX_VALUE);

    private final LedgerCampaignRepository campaigns;
    private final WorkerLockRepository locks;
    private final BackgroundLoops loops;
    private final CampaignPoller poller;

    CampaignTurnScheduler(
            LedgerCampaignRepository campaigns,
            WorkerLockRepository locks,
            BackgroundLoops loops,
            CampaignPoller poller) {
        this.campaigns = campaigns;
        this.locks = locks;
        this.loops = loops;
        this.poller = poller;
    }

    void start(@Observes StartupEvent startup) {
        loops.start("campaigns", () -> {
            campaigns.due().forEach(this::startTurnIfFree);
            return false;
        });
    }

    private void startTurnIfFree(Due campaign) {
        Semaphore permits = permitsFor(campaign);
        String subject = campaign.id().toString();
        // No other thread takes permits, so one that is available now is still there once the lock is held.
        if (permits.availablePermits() == 0 || !locks.tryLock(subject)) {
            return;
        }
        permits.acquireUninterruptibly();
        Runnable release = () -> {
            permits.release();
            locks.unlock(subject);
        };
        try {
            loops.runOnce("turn of " + subject, () -> {
                try {
                    CampaignLogContext.run(campaign.id(), () -> poller.takeTurn(campaign.id()));
                } finally {
                    release.run();
                }
            });
        } catch (RejectedExecutionException | OutOfMemoryError noThread) {
            release.run();
            throw noThread;
        }
    }

    private Semaphore permitsFor(Due campaign) {
        if (campaign.intent() == Control.Intent.CANCEL) {
            return cancelTurns;
        }
        return campaign.brokenTurns() >= MIN_BROKEN_TURNS_OF_SUSPECT ? suspectTurns : ordinaryTurns;
    }
}

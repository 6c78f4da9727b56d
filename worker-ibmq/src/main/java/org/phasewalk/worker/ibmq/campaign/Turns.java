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
import org.phasewalk.worker.ibmq.background.LogContext;
import org.phasewalk.worker.ibmq.background.Loops;
import org.phasewalk.worker.ibmq.ledger.Campaign;
import org.phasewalk.worker.ibmq.ledger.Campaigns;
import org.phasewalk.worker.ibmq.ledger.Jobs;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.Settings;

/**
 * Gives each campaign that is due a turn. A turn starts from the ledger and ends in it, so any worker can take the
 * next, and one that is cut short anywhere is simply taken again.
 */
@Singleton
class Turns {
    /** Far more in a row than chance gives, even when workers are killed at random. */
    private static final int MOST_BROKEN_TURNS = 10;

    private final Ledger ledger;
    private final Campaigns campaigns;
    private final Jobs jobs;
    private final ProviderJobs providerJobs;
    private final Follower follower;
    private final Sender sender;
    private final Setbacks setbacks;
    private final Settings settings;

    Turns(
            Ledger ledger,
            Campaigns campaigns,
            Jobs jobs,
            ProviderJobs providerJobs,
            Follower follower,
            Sender sender,
            Setbacks setbacks,
            Settings settings) {
        this.ledger = ledger;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.providerJobs = providerJobs;
        this.follower = follower;
        this.sender = sender;
        this.setbacks = setbacks;
        this.settings = settings;
    }

    void start(@Observes StartupEvent startup, Loops loops) {
        loops.start("campaigns", () -> {
            for (UUID id : campaigns.due()) {
                if (ledger.unlessTaken(id.toString(), () -> LogContext.about(id, () -> take(id)))) {
                    return true;
                }
            }
            return false;
        });
    }

    private void take(UUID id) {
        campaigns.beginTurn(id).ifPresent(broken -> {
            if (broken < MOST_BROKEN_TURNS) {
                work(id);
            } else {
                ledger.change(id, () -> {
                    setbacks.fail(
                            id,
                            "the IBM worker stopped " + broken + " times in a row while it worked on this campaign");
                    campaigns.endTurn(id, null);
                });
            }
        });
    }

    private void work(UUID id) {
        Wait wait = Wait.NOTHING;
        for (ProviderJob job : providerJobs.due(id)) {
            wait = wait.or(attempt(() -> follower.follow(job)));
        }
        Wait shown = wait.or(attempt(() -> sender.sendNext(campaigns.get(id))));
        ledger.change(id, () -> {
            if (jobs.explain(id, shown.reason()) && shown.rank() == Wait.Rank.OBSTACLE) {
                Log.warnf("Held up: %s", shown.reason());
            }
            campaigns.endTurn(id, untilNext(campaigns.get(id)));
        });
    }

    /** A step that fails is tried again at the next turn, and does not hold up the others. */
    private static Wait attempt(Supplier<Wait> step) {
        try {
            return step.get();
        } catch (ProviderException e) {
            return Wait.obstacle(e.reason());
        } catch (InvalidDeviceException e) {
            return Wait.obstacle("the device's calibration cannot be read: " + e.getMessage());
        } catch (RuntimeException e) {
            if (Ledger.isOutage(e)) {
                throw e;
            }
            Log.error("A step of the campaign failed", e);
            return Wait.obstacle("the IBM worker met an error, and its log has the details");
        }
    }

    private @Nullable Duration untilNext(Campaign campaign) {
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

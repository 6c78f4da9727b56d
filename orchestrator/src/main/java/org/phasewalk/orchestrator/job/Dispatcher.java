package org.phasewalk.orchestrator.job;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Text;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Topics;

/**
 * Hands a campaign's jobs to workers, a {@link Window} at a time. Kafka then never holds more than that of any campaign: a
 * small one waits behind a few jobs of a large one, and a pause or a cancel takes hold within the window. Every method
 * needs the campaign's lock.
 */
@Singleton
public class Dispatcher {
    private final Jobs jobs;
    private final JobMessages messages;
    private final Recompiler recompiler;
    private final Calibrations calibrations;
    private final Outbox outbox;
    private final Window window;

    Dispatcher(
            Jobs jobs,
            JobMessages messages,
            Recompiler recompiler,
            Calibrations calibrations,
            Outbox outbox,
            Window window) {
        this.jobs = jobs;
        this.messages = messages;
        this.recompiler = recompiler;
        this.calibrations = calibrations;
        this.outbox = outbox;
        this.window = window;
    }

    /** Fills an active campaign's window. */
    public void release(Campaign campaign) {
        if (!campaign.state().isActive()) {
            return;
        }
        for (StoredJob job : window.next(campaign)) {
            if (!pin(campaign, job)) {
                return;
            }
            job.startAttempt();
            send(campaign, job);
        }
    }

    /**
     * A simulated job keeps its first gates and calibration, so that sending it again cannot change its counts. A
     * hardware job takes the latest gates at each attempt, and its worker checks them against the device.
     */
    private boolean pin(Campaign campaign, StoredJob job) {
        String device = campaign.backend().device();
        if (device == null || campaign.isOnHardware()) {
            job.pin(campaign.compilation(), null);
        } else if (job.compilation() == null) {
            String latest = calibrations.latest(device).orElseThrow();
            Optional<String> problem =
                    recompiler.fits(campaign, latest) ? Optional.empty() : recompiler.recompile(campaign, latest);
            if (problem.isPresent()) {
                fail(
                        campaign,
                        "the circuits do not fit the latest calibration of " + device + ", and " + problem.get());
                return false;
            }
            job.pin(campaign.compilation(), latest);
        }
        return true;
    }

    void send(Campaign campaign, StoredJob job) {
        outbox.add(campaign.isOnHardware() ? Topics.IBM_JOBS : Topics.SIMULATOR_JOBS, messages.of(campaign, job));
    }

    /** Takes back the jobs that are out, so that the next release sends each as a new attempt. */
    public void withdraw(Campaign campaign) {
        jobs.sent(campaign.id()).forEach(StoredJob::withdraw);
    }

    /** Tells the hardware worker, which holds jobs for days, what the campaign's state means for them. */
    public void announce(Campaign campaign) {
        if (campaign.isOnHardware()) {
            Control.Intent intent = switch (campaign.state()) {
                case QUEUED, RUNNING, COMPLETED -> Control.Intent.RUN;
                case PAUSED, FAILED -> Control.Intent.PAUSE;
                case CANCELLED -> Control.Intent.CANCEL;
            };
            outbox.add(Topics.CONTROLS, new Control(campaign.id(), campaign.revision(), intent));
        }
    }

    public void fail(Campaign campaign, String reason) {
        if (campaign.fail(Text.storable(reason))) {
            Log.warnf("Failed: %s", reason);
            announce(campaign);
        }
    }
}

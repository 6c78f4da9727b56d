package org.phasewalk.orchestrator.job;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.ColumnText;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Topics;

/**
 * Hands a campaign's jobs to workers, a {@link JobWindow} at a time. Kafka then never holds more than that of any campaign: a
 * small one waits behind a few jobs of a large one, and a pause or a cancel takes hold within the window. Every method
 * needs the campaign's lock.
 */
@Singleton
public class JobDispatcher {
    private final JobRepository jobs;
    private final JobMessageBuilder messages;
    private final CompiledCircuitRepository compilations;
    private final CalibrationRepository calibrations;
    private final Outbox outbox;
    private final JobWindow window;

    JobDispatcher(
            JobRepository jobs,
            JobMessageBuilder messages,
            CompiledCircuitRepository compilations,
            CalibrationRepository calibrations,
            Outbox outbox,
            JobWindow window) {
        this.jobs = jobs;
        this.messages = messages;
        this.compilations = compilations;
        this.calibrations = calibrations;
        this.outbox = outbox;
        this.window = window;
    }

    /** Fills an active campaign's window, unless its gates are waiting to be checked against a new calibration. */
    public void release(CampaignEntity campaign) {
        if (!campaign.state().isActive() || campaign.pendingFitCheck().isPresent()) {
            return;
        }
        for (JobEntity job : window.next(campaign)) {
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
     *
     * @return false if the job must wait for a check of the gates
     */
    private boolean pin(CampaignEntity campaign, JobEntity job) {
        String device = campaign.backend().device();
        if (device == null || campaign.isOnHardware()) {
            job.pin(campaign.compilation(), null);
        } else if (job.compilation() == null) {
            String latest = calibrations.latest(device).orElseThrow();
            if (!isKnownToFit(campaign, latest)) {
                campaign.requestFitCheck(new CampaignEntity.FitCheck(latest, null));
                return false;
            }
            job.pin(campaign.compilation(), latest);
        }
        return true;
    }

    private boolean isKnownToFit(CampaignEntity campaign, String calibration) {
        return campaign.wasFoundToFit(calibration)
                || compilations
                        .calibrationOf(campaign.id(), campaign.compilation())
                        .filter(calibration::equals)
                        .isPresent();
    }

    void send(CampaignEntity campaign, JobEntity job) {
        outbox.add(campaign.workers().jobsTopic(), messages.of(campaign, job));
    }

    /** Takes back the jobs that are out, so that the next release sends each as a new attempt. */
    public void withdraw(CampaignEntity campaign) {
        jobs.sent(campaign.id()).forEach(JobEntity::withdraw);
    }

    /** Tells the hardware worker, which holds jobs for days, what the campaign's state means for them. */
    public void announce(CampaignEntity campaign) {
        if (campaign.isOnHardware()) {
            Control.Intent intent = switch (campaign.state()) {
                case QUEUED, RUNNING, COMPLETED -> Control.Intent.RUN;
                case PAUSED, FAILED -> Control.Intent.PAUSE;
                case CANCELLED -> Control.Intent.CANCEL;
            };
            outbox.add(Topics.CONTROLS, new Control(campaign.id(), campaign.revision(), intent));
        }
    }

    /** Fails a campaign because of one job, which a retry will send again. */
    void giveUp(CampaignEntity campaign, JobEntity job, String reason) {
        job.withdraw();
        fail(campaign, reason);
    }

    public void fail(CampaignEntity campaign, String reason) {
        if (campaign.fail(ColumnText.storable(reason))) {
            Log.warnf("Failed: %s", reason);
            announce(campaign);
        }
    }
}

package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Control;
import org.phasewalk.worker.ibmq.device.Devices;
import org.phasewalk.worker.ibmq.ledger.Campaigns;
import org.phasewalk.worker.ibmq.ledger.Executions;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;
import org.phasewalk.worker.ibmq.provider.DeviceClient;
import org.phasewalk.worker.ibmq.provider.DeviceStatus;
import org.phasewalk.worker.ibmq.provider.JobClient;
import org.phasewalk.worker.ibmq.provider.JobState;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.Settings;

/** Asks IBM about a provider job, and takes it one step further. */
@Singleton
class Follower {
    /** A job that was given up on is asked about for a day, at every sixth poll. */
    private static final Duration WATCH = Duration.ofDays(1);

    private static final int POLLS_PER_WATCH = 6;

    private final Ledger ledger;
    private final Campaigns campaigns;
    private final Executions executions;
    private final ProviderJobs providerJobs;
    private final JobClient client;
    private final DeviceClient deviceClient;
    private final Devices devices;
    private final Submission submission;
    private final Collector collector;
    private final Setbacks setbacks;
    private final Settings settings;

    Follower(
            Ledger ledger,
            Campaigns campaigns,
            Executions executions,
            ProviderJobs providerJobs,
            JobClient client,
            DeviceClient deviceClient,
            Devices devices,
            Submission submission,
            Collector collector,
            Setbacks setbacks,
            Settings settings) {
        this.ledger = ledger;
        this.campaigns = campaigns;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.client = client;
        this.deviceClient = deviceClient;
        this.devices = devices;
        this.submission = submission;
        this.collector = collector;
        this.setbacks = setbacks;
        this.settings = settings;
    }

    Wait follow(ProviderJob job) {
        return switch (job.state()) {
            case SENDING -> submission.search(job);
            case ACCEPTED -> poll(job);
            case ABANDONED, LOST -> watch(job);
            case ENDED -> awaitCharge(job);
        };
    }

    /** The campaign no longer waits for such a job, but what it ran is still taken. */
    private Wait watch(ProviderJob job) {
        if (job.state() == State.ABANDONED) {
            submission.search(job);
        } else {
            poll(job);
        }
        providerJobs.schedule(
                job,
                job.hasBeenInStateFor(WATCH) ? null : settings.pollInterval().multipliedBy(POLLS_PER_WATCH));
        return Wait.NOTHING;
    }

    private Wait awaitCharge(ProviderJob job) {
        if (providerJobs.isSettled(job) || job.hasBeenInStateFor(settings.resultPatience())) {
            providerJobs.schedule(job, null);
        } else {
            collector.charge(job);
        }
        return Wait.NOTHING;
    }

    private Wait poll(ProviderJob job) {
        JobState state;
        try {
            state = client.state(job.name());
        } catch (ProviderException e) {
            if (e.isDenial() && e.status() == 404) {
                return collector.missing(job, e);
            }
            throw e;
        }
        return switch (state.phase()) {
            case QUEUED, RUNNING -> unfinished(job, state.phase() == JobState.Phase.QUEUED);
            case COMPLETED -> collector.collect(job);
            case FAILED, CANCELLED -> ended(job, state);
        };
    }

    private Wait unfinished(ProviderJob job, boolean queued) {
        providerJobs.present(job);
        Optional<String> needless = whyCancel(job, queued);
        if (needless.isPresent()) {
            Log.infof("Cancelling provider job %s: %s", job.name(), needless.get());
            providerJobs.requestCancel(job);
            client.cancel(job.name());
            return Wait.pacing("cancelling provider job " + job.name() + ": " + needless.get());
        }
        Wait wait = queued
                ? queue(job)
                : new Wait(Wait.Rank.RUNNING, "running on " + job.device() + " as provider job " + job.name());
        if (job.hasBeenInStateFor(settings.stuckAfter())) {
            return Wait.obstacle("provider job " + job.name() + " seems stuck: it has not finished since "
                    + job.stateSince().truncatedTo(ChronoUnit.SECONDS) + "; " + wait.reason());
        }
        return wait;
    }

    /** A job that has started is being paid for, so only its owner's word stops it. */
    private Optional<String> whyCancel(ProviderJob job, boolean queued) {
        if (campaigns.get(job.campaign()).intent() == Control.Intent.CANCEL) {
            return Optional.of("the campaign is cancelled");
        }
        if (!queued) {
            return Optional.empty();
        }
        if (executions.countHeld(job.id()) == 0) {
            return Optional.of("another provider job has its executions");
        }
        Calibration calibration = devices.recent(job.device());
        if (calibration.id().equals(job.fitFor())) {
            return Optional.empty();
        }
        // This worker's last look may be older than the one that the job was checked against.
        return unfitness(job, calibration).flatMap(problem -> unfitness(job, devices.current(job.device())));
    }

    private Optional<String> unfitness(ProviderJob job, Calibration calibration) {
        Optional<String> problem = providerJobs.qasm(job).stream()
                .flatMap(qasm -> Fitness.problem(QasmReader.read(qasm), calibration).stream())
                .findFirst();
        if (problem.isEmpty()) {
            providerJobs.fits(job, calibration.id());
        }
        return problem;
    }

    private Wait queue(ProviderJob job) {
        DeviceStatus status = deviceClient.status(job.device());
        if (status.outage() != null) {
            return Wait.outage(job.device(), status.outage());
        }
        return client.secondsLeft() <= 0
                ? Wait.exhaustedPlan()
                : new Wait(
                        Wait.Rank.QUEUE,
                        "waiting in the queue of " + job.device() + " (length " + status.queueLength() + ")");
    }

    private Wait ended(ProviderJob job, JobState state) {
        Log.infof("Provider job %s ended as %s: %s", job.name(), state.phase(), state.reason());
        collector.charge(job);
        // These pass without anyone's doing: the next turn waits for the plan, or has the circuits compiled again.
        boolean blameless =
                job.cancelRequested() || (state.phase() == JobState.Phase.CANCELLED && client.secondsLeft() <= 0);
        boolean unfit = !blameless && hasBecomeUnfit(job);
        ledger.change(job.campaign(), () -> {
            if (providerJobs.move(job, State.ENDED)) {
                if (blameless || unfit) {
                    executions.release(job.id());
                } else {
                    setbacks.endedWithoutResult(job, state);
                }
            }
        });
        return Wait.NOTHING;
    }

    private boolean hasBecomeUnfit(ProviderJob job) {
        try {
            return unfitness(job, devices.current(job.device())).isPresent();
        } catch (ProviderException e) {
            if (e.isDenial()) {
                return false;
            }
            throw e;
        }
    }
}

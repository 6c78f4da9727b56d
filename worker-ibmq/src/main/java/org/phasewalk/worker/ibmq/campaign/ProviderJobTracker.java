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
import org.phasewalk.worker.ibmq.device.IbmCalibrationService;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.IbmDeviceStatus;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.provider.ProviderJobStatus;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Asks IBM about a provider job, and takes it one step further. */
@Singleton
class ProviderJobTracker {
    /** A job that was given up on is asked about for a day, at every sixth poll. */
    private static final Duration WATCH_PERIOD = Duration.ofDays(1);

    private static final int POLLS_PER_WATCH = 6;

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final IbmJobClient client;
    private final IbmDeviceClient deviceClient;
    private final IbmCalibrationService devices;
    private final ProviderJobSubmitter submitter;
    private final ProviderResultCollector collector;
    private final ProviderFailureHandler failureHandler;
    private final DeviceSelector selector;
    private final ProviderBatches batches;
    private final IbmSettings settings;

    ProviderJobTracker(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            IbmJobClient client,
            IbmDeviceClient deviceClient,
            IbmCalibrationService devices,
            ProviderJobSubmitter submitter,
            ProviderResultCollector collector,
            ProviderFailureHandler failureHandler,
            DeviceSelector selector,
            ProviderBatches batches,
            IbmSettings settings) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.client = client;
        this.deviceClient = deviceClient;
        this.devices = devices;
        this.submitter = submitter;
        this.collector = collector;
        this.failureHandler = failureHandler;
        this.selector = selector;
        this.batches = batches;
        this.settings = settings;
    }

    WaitReason follow(ProviderJob job) {
        return switch (job.state()) {
            case SENDING -> submitter.search(job);
            case ACCEPTED -> poll(job);
            case ABANDONED, LOST -> watch(job);
            case ENDED -> awaitCharge(job);
        };
    }

    /** Asks about a job that was given up on. The campaign does not wait for it, but any counts are still stored. */
    private WaitReason watch(ProviderJob job) {
        if (job.state() == State.ABANDONED) {
            submitter.search(job);
        } else {
            poll(job);
        }
        providerJobs.schedule(
                job,
                job.hasBeenInStateFor(WATCH_PERIOD)
                        ? null
                        : settings.pollInterval().multipliedBy(POLLS_PER_WATCH));
        return WaitReason.NOTHING;
    }

    private WaitReason awaitCharge(ProviderJob job) {
        if (providerJobs.isSettled(job) || job.hasBeenInStateFor(settings.resultPatience())) {
            providerJobs.schedule(job, null);
        } else {
            collector.charge(job);
        }
        return WaitReason.NOTHING;
    }

    private WaitReason poll(ProviderJob job) {
        ProviderJobStatus state;
        try {
            state = client.state(job.name());
        } catch (ProviderException e) {
            if (e.isNotFound()) {
                return collector.missing(job, e);
            }
            throw e;
        }
        WaitReason wait = switch (state.phase()) {
            case QUEUED, RUNNING -> unfinished(job, state.phase() == ProviderJobStatus.Phase.QUEUED);
            case COMPLETED -> collector.collect(job);
            case FAILED, CANCELLED -> ended(job, state);
        };
        batches.closeIfIdle(job.campaign(), job.device(), job.batch());
        return wait;
    }

    private WaitReason unfinished(ProviderJob job, boolean queued) {
        providerJobs.markPresent(job);
        Optional<String> cancelReason = reasonToCancel(job, queued);
        if (cancelReason.isPresent()) {
            Log.infof("Cancelling provider job %s: %s", job.name(), cancelReason.get());
            providerJobs.requestCancel(job);
            client.cancel(job.name());
            return WaitReason.pacing("cancelling provider job " + job.name() + ": " + cancelReason.get());
        }
        WaitReason wait = queued
                ? queue(job)
                : new WaitReason(
                        WaitReason.Rank.RUNNING, "running on " + job.device() + " as provider job " + job.name());
        if (job.hasBeenInStateFor(settings.stuckAfter())) {
            return WaitReason.obstacle("provider job " + job.name() + " seems stuck: it has not finished since "
                    + job.stateSince().truncatedTo(ChronoUnit.SECONDS) + "; " + wait.reason());
        }
        return wait;
    }

    /** A job that has started to run is being paid for, so it is cancelled only when its campaign is. */
    private Optional<String> reasonToCancel(ProviderJob job, boolean queued) {
        LedgerCampaign campaign = campaigns.get(job.campaign());
        if (campaign.intent() == Control.Intent.CANCEL) {
            return Optional.of("the campaign is cancelled");
        }
        if (!queued) {
            return Optional.empty();
        }
        if (executions.countHeld(job.id()) == 0) {
            return Optional.of("another provider job has its executions");
        }
        return selector.reasonToLeave(campaign, job).or(() -> newMisfit(job));
    }

    private Optional<String> newMisfit(ProviderJob job) {
        Calibration calibration = devices.recent(job.device());
        if (calibration.id().equals(job.fitFor())) {
            return Optional.empty();
        }
        // The cached calibration may be older than the one that the job was checked against, so IBM is asked again.
        return fitnessProblem(job, calibration).flatMap(problem -> fitnessProblem(job, devices.current(job.device())));
    }

    private Optional<String> fitnessProblem(ProviderJob job, Calibration calibration) {
        Optional<String> problem = providerJobs.qasm(job).stream()
                .flatMap(qasm -> Fitness.problem(QasmReader.read(qasm), calibration).stream())
                .findFirst();
        if (problem.isEmpty()) {
            providerJobs.markFit(job, calibration.id());
        }
        return problem;
    }

    private WaitReason queue(ProviderJob job) {
        IbmDeviceStatus status = deviceClient.status(job.device());
        if (status.outage() != null) {
            return WaitReason.outage(job.device(), status.outage());
        }
        return client.secondsLeft() <= 0
                ? WaitReason.exhaustedPlan()
                : new WaitReason(
                        WaitReason.Rank.QUEUE,
                        "waiting in the queue of " + job.device() + " (length " + status.queueLength() + ")");
    }

    private WaitReason ended(ProviderJob job, ProviderJobStatus state) {
        Log.infof("Provider job %s ended as %s: %s", job.name(), state.phase(), state.reason());
        collector.charge(job);
        // These endings are not failures: the next turn waits for QPU time, goes to another device, or has the circuits
        // compiled again.
        boolean withoutFault = job.cancelRequested()
                || (state.phase() == ProviderJobStatus.Phase.CANCELLED && client.secondsLeft() <= 0)
                || (campaigns.get(job.campaign()).devices().size() > 1 && selector.isDown(job.device()));
        boolean unfit = !withoutFault && hasBecomeUnfit(job);
        transactions.runLocked(job.campaign(), () -> {
            if (providerJobs.move(job, State.ENDED)) {
                if (withoutFault || unfit) {
                    executions.release(job.id());
                } else {
                    failureHandler.endedWithoutResult(job, state);
                }
            }
        });
        return WaitReason.NOTHING;
    }

    private boolean hasBecomeUnfit(ProviderJob job) {
        try {
            return fitnessProblem(job, devices.current(job.device())).isPresent();
        } catch (ProviderException e) {
            if (e.isDenial()) {
                return false;
            }
            throw e;
        }
    }
}

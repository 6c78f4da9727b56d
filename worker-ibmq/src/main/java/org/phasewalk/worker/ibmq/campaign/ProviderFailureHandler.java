package org.phasewalk.worker.ibmq.campaign;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.provider.ProviderJobStatus;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/**
 * Decides what becomes of the executions that a provider job still holds when it has ended. IBM's errors do not say
 * whether trying again can help, so a code that is not listed here is final. Every method needs the campaign's lock.
 */
@Singleton
public class ProviderFailureHandler {
    private static final String RAN_TOO_LONG = "1305";
    private static final Set<String> TOO_LARGE = Set.of("1001", "1102", "1336", "1520", "5302", "6053", "6073");
    /** Internal errors, for which IBM's registry of codes or its users advise trying again. */
    private static final Set<String> TEMPORARY = Set.of("1000", "1006", "1008", "1010", "1011", "9701", "9999");
    /** These codes say that the device is offline, too many jobs are pending, or the quota is used up. */
    private static final Set<String> UNAVAILABLE = Set.of("1004", "1012", "3458", "4317");

    /** These say that a job's batch has closed, or that the plan allows none. */
    private static final Set<String> NO_BATCH = Set.of("1217", "1352");

    private static final String SWEEP_ADVICE =
            ". It was sent as sweeps; if IBM does not take those, set PHASEWALK_IBM_SWEEPS=false and retry";

    private final ProviderJobRepository providerJobs;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final IbmSettings settings;
    private final Counter retries;

    ProviderFailureHandler(
            ProviderJobRepository providerJobs,
            LedgerCampaignRepository campaigns,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            IbmSettings settings,
            MeterRegistry metrics) {
        this.providerJobs = providerJobs;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.executions = executions;
        this.settings = settings;
        retries = metrics.counter("phasewalk.retries", "of", "execution");
    }

    /** Handles a POST that never reached IBM, and so made no job. */
    void notReceived(ProviderJob job, ProviderException cause) {
        if (providerJobs.move(job, State.ENDED)) {
            executions.release(job.id());
            campaigns.hold(
                    job.campaign(), settings.retryDelay(), "a provider job could not be created: " + cause.reason());
        }
    }

    /**
     * Handles a POST that IBM refused. The job may exist all the same, so it keeps its executions while its tag is looked for. Only
     * a final refusal frees them at once, and then the tag is looked for before a retry sends them.
     */
    void refused(ProviderJob job, ProviderException refusal) {
        String reason = "a provider job could not be created: " + refusal.reason();
        boolean passing = !refusal.isDenial()
                || refusal.status() == 401
                || refusal.status() == 409
                || UNAVAILABLE.contains(refusal.code());
        boolean tooLarge = refusal.status() == 413 || TOO_LARGE.contains(refusal.code());
        int held = executions.countHeld(job.id());
        if (passing) {
            campaigns.hold(
                    job.campaign(),
                    Collections.max(List.of(settings.retryDelay(), refusal.retryAfter())),
                    refusal.status() == 409 ? WaitReason.exhaustedPlan().reason() + ". " + refusal.reason() : reason);
        } else if (tooLarge && held > 1) {
            campaigns.halveMaxExecutions(job.campaign(), held);
        } else if (job.batch() != null && !tooLarge) {
            campaigns.refuseBatches(job.campaign());
        } else if (!TEMPORARY.contains(refusal.code()) || executions.countFailure(job.id()) >= settings.maxFailures()) {
            providerJobs.move(job, State.ABANDONED);
            giveUp(job, reason + (refusal.status() == 400 ? adviceOnSweeps(job) : ""));
        }
    }

    /** Handles a job that IBM has not listed within the lag. A front end may block one payload for good, so that is not sent as it was, or for ever. */
    void neverListed(ProviderJob job) {
        int held = executions.countHeld(job.id());
        if (job.blocked() && held > 0) {
            campaigns.halveMaxExecutions(job.campaign(), held);
            runAgain(job, "IBM's front end blocked a provider job with a page of its own: " + job.refusal());
        } else {
            executions.release(job.id());
        }
    }

    private static String adviceOnSweeps(ProviderJob job) {
        return job.sweeps().isEmpty() ? "" : SWEEP_ADVICE;
    }

    void endedWithoutResult(ProviderJob job, ProviderJobStatus state) {
        String reason = "provider job " + state.id()
                + (state.phase() == ProviderJobStatus.Phase.FAILED ? " failed" : " was cancelled at IBM") + " ("
                + state.reason()
                + ")";
        if (state.code().equals(RAN_TOO_LONG)) {
            campaigns.countOverrun(job.campaign());
            int held = executions.countHeld(job.id());
            if (held > 0) {
                campaigns.halveMaxExecutions(job.campaign(), held);
            }
            runAgain(job, reason);
        } else if (job.batch() != null && NO_BATCH.contains(state.code())) {
            campaigns.refuseBatches(job.campaign());
            executions.release(job.id());
        } else if (TOO_LARGE.contains(state.code())) {
            split(job, reason);
        } else if (TEMPORARY.contains(state.code()) || UNAVAILABLE.contains(state.code())) {
            runAgain(job, reason);
        } else {
            giveUp(job, reason + (state.phase() == ProviderJobStatus.Phase.FAILED ? adviceOnSweeps(job) : ""));
        }
    }

    private void split(ProviderJob job, String reason) {
        int held = executions.countHeld(job.id());
        if (held > 1) {
            campaigns.halveMaxExecutions(job.campaign(), held);
            executions.release(job.id());
        } else {
            giveUp(job, reason);
        }
    }

    /** Frees a job's executions to be sent again after a pause, unless one of them has failed too often. */
    void runAgain(ProviderJob job, String reason) {
        int failures = executions.countFailure(job.id());
        if (failures >= settings.maxFailures()) {
            giveUp(job, "an execution failed " + failures + " times; the last time, " + reason);
        } else if (failures > 0) {
            retries.increment(executions.countHeld(job.id()));
            executions.release(job.id());
            campaigns.hold(job.campaign(), settings.retryDelay(), reason + "; what is missing will be sent again");
        }
    }

    /** Frees a job's executions for a retry, and fails the campaign if the job held any. */
    void giveUp(ProviderJob job, String reason) {
        if (executions.countHeld(job.id()) > 0) {
            executions.release(job.id());
            fail(job.campaign(), reason);
        }
    }

    /** Fails a campaign, so that nothing more is sent. Provider jobs under way go on, and their counts are reported. */
    public void fail(UUID campaign, String reason) {
        Log.warnf("Failed: %s", reason);
        campaigns.fail(campaign, reason);
        jobs.endAll(campaign, Status.FAILED, reason);
    }
}

package org.phasewalk.worker.ibmq.intake;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.packing.JobVariants;

/** Records jobs and controls. They may come twice and in any order: the highest attempt and revision win. */
@Singleton
class JobIntake {
    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;

    JobIntake(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
    }

    void applyControl(Control control) {
        transactions.run(() -> {
            if (campaigns.recordIntent(control)) {
                Log.infof("Told to %s, at revision %d", control.intent(), control.revision());
                endJobsIfStopped(control.campaign());
            }
        });
    }

    /** Records a job. One that is known already is answered with a full report, in case the last one was lost. */
    void accept(Job job, byte[] message) {
        Optional<String> problem = IbmJobValidator.problem(job);
        UUID campaign = job.campaign();
        transactions.run(() -> {
            campaigns.recordIntent(new Control(campaign, job.revision(), Control.Intent.RUN));
            if (jobs.record(job, message)) {
                campaigns.received(
                        job,
                        problem.isPresent() || job.alternatives() == null
                                ? List.of()
                                : JobVariants.of(job).stream()
                                        .map(Job.Variant::device)
                                        .toList());
                providerJobs.pollGivenUpAgain(campaign);
                if (problem.isPresent()) {
                    Log.warnf("Job %d cannot run: %s", job.number(), problem.get());
                    campaigns.fail(campaign, "job " + job.number() + " cannot run on hardware: " + problem.get());
                } else {
                    executions.addRequested(job);
                    jobs.completeIfMeasured(campaign, List.of(job.number()));
                }
                endJobsIfStopped(campaign);
            }
            jobs.reportAgain(campaign, job.number());
        });
    }

    private void endJobsIfStopped(UUID id) {
        LedgerCampaign campaign = campaigns.get(id);
        if (campaign.intent() == Control.Intent.CANCEL) {
            jobs.endAll(id, Status.CANCELLED, null);
        } else if (campaign.failure() != null) {
            jobs.endAll(id, Status.FAILED, campaign.failure());
        }
    }
}

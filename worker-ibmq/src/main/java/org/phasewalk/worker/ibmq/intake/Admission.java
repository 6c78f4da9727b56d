package org.phasewalk.worker.ibmq.intake;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.worker.ibmq.ledger.Campaign;
import org.phasewalk.worker.ibmq.ledger.Campaigns;
import org.phasewalk.worker.ibmq.ledger.Executions;
import org.phasewalk.worker.ibmq.ledger.Jobs;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;

/** Records jobs and controls. They may come twice and in any order: the highest attempt and revision hold. */
@Singleton
class Admission {
    private final Ledger ledger;
    private final Campaigns campaigns;
    private final Jobs jobs;
    private final Executions executions;
    private final ProviderJobs providerJobs;

    Admission(Ledger ledger, Campaigns campaigns, Jobs jobs, Executions executions, ProviderJobs providerJobs) {
        this.ledger = ledger;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
    }

    void obey(Control control) {
        ledger.transaction(() -> {
            if (campaigns.intend(control)) {
                Log.infof("Told to %s, at revision %d", control.intent(), control.revision());
                endJobsIfStopped(control.campaign());
            }
        });
    }

    /** A job that is known already is answered with all that is known of it. */
    void accept(Job job, byte[] message) {
        Optional<String> problem = JobCheck.problem(job);
        UUID campaign = job.campaign();
        ledger.transaction(() -> {
            campaigns.intend(new Control(campaign, job.revision(), Control.Intent.RUN));
            if (jobs.record(job, message)) {
                campaigns.received(job);
                providerJobs.revisit(campaign);
                if (problem.isPresent()) {
                    Log.warnf("Job %d cannot run: %s", job.number(), problem.get());
                    campaigns.fail(campaign, "job " + job.number() + " cannot run on hardware: " + problem.get());
                } else {
                    executions.want(job);
                    jobs.completeIfMeasured(campaign, List.of(job.number()));
                }
                endJobsIfStopped(campaign);
            }
            jobs.reportAgain(campaign, job.number());
        });
    }

    private void endJobsIfStopped(UUID id) {
        Campaign campaign = campaigns.get(id);
        if (campaign.intent() == Control.Intent.CANCEL) {
            jobs.endAll(id, Status.CANCELLED, null);
        } else if (campaign.failure() != null) {
            jobs.endAll(id, Status.FAILED, campaign.failure());
        }
    }
}

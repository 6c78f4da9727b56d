package org.phasewalk.orchestrator.job;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Extent;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.database.Text;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.execution.Executions;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;

/**
 * Applies a worker's report. What was measured or charged is stored whatever the campaign's state, and a job is done
 * when its executions are stored, whatever a report says. So repeats and any order give the same end.
 */
@Singleton
class Reports {
    private final Sql sql;
    private final Campaigns campaigns;
    private final Jobs jobs;
    private final Circuits circuits;
    private final Executions executions;
    private final Calibrations calibrations;
    private final Dispatcher dispatcher;
    private final Recompiler recompiler;
    private final MeterRegistry metrics;

    Reports(
            Sql sql,
            Campaigns campaigns,
            Jobs jobs,
            Circuits circuits,
            Executions executions,
            Calibrations calibrations,
            Dispatcher dispatcher,
            Recompiler recompiler,
            MeterRegistry metrics) {
        this.sql = sql;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.circuits = circuits;
        this.executions = executions;
        this.calibrations = calibrations;
        this.dispatcher = dispatcher;
        this.recompiler = recompiler;
        this.metrics = metrics;
    }

    void apply(JobReport report) {
        Campaign campaign = campaigns
                .lock(report.campaign())
                .orElseThrow(() -> new UnreadableMessageException("there is no campaign " + report.campaign()));
        StoredJob job = jobs.findByIdOptional(new StoredJob.Key(campaign.id(), report.job()))
                .orElseThrow(() -> new UnreadableMessageException("the campaign has no job " + report.job()));
        List<String> brought = report.calibrations().stream()
                .map(snapshot -> calibrations.record(new Snapshot(snapshot.configuration(), snapshot.properties())))
                .map(Calibrations.Recorded::calibration)
                .toList();
        storeExecutions(campaign, job, report);
        storeCharges(campaign, report.charges());
        if (job.awaits(report.attempt())) {
            job.heard();
            follow(campaign, job, report, brought);
        }
        campaign.heardFromWorker(campaign.isOnHardware() ? jobs.waitingFor(campaign.id()) : null);
        dispatcher.release(campaign);
    }

    private void storeExecutions(Campaign campaign, StoredJob job, JobReport report) {
        if (report.circuits().isEmpty()) {
            return;
        }
        int first = job.firstCircuit();
        int last = job.lastCircuit();
        Map<Integer, Circuits.Expected> expected = circuits.expected(campaign.id(), first, last).stream()
                .collect(Collectors.toMap(Circuits.Expected::id, Function.identity()));
        ReportCheck.verify(report, campaign, expected);
        Extent added = executions.store(campaign.id(), report.circuits());
        campaign.advance(added);
        metrics.counter("phasewalk.shots.stored", "backend", campaign.backend().toString())
                .increment((double) added.shots());
        // Usually one report brings the whole job, and nothing needs counting.
        boolean whole = added.executions() == job.executions() && ReportCheck.isWithinPlan(report, campaign, expected);
        if (!job.isDone()
                && (whole
                        || executions.plannedAndStored(campaign.id(), first, last, campaign.shotsPerExecution())
                                == job.executions())) {
            job.finish();
            campaign.advance(new Extent(1, job.circuits(), 0, 0));
        }
    }

    private void storeCharges(Campaign campaign, List<JobReport.Charge> charges) {
        for (JobReport.Charge charge : charges) {
            sql.update("""
                    insert into charge (campaign, provider_job, seconds) values (?, ?, ?)
                    on conflict (campaign, provider_job) do update set seconds = greatest(charge.seconds, excluded.seconds)""", campaign.id(), charge.providerJob(), charge.seconds());
        }
        if (!charges.isEmpty()) {
            campaign.charged(sql.one(
                    "select sum(seconds) as total from charge where campaign = ?",
                    row -> row.real("total"),
                    campaign.id()));
        }
    }

    /** Acts on the status of a job that is still unfinished. */
    private void follow(Campaign campaign, StoredJob job, JobReport report, List<String> brought) {
        String reason = Text.storable(Objects.requireNonNullElse(report.reason(), "the worker gave no reason"));
        switch (report.status()) {
            case WAITING -> {
                job.waits(report.reason() == null ? null : reason, report.reportedAt());
                if (!campaign.state().isActive()) {
                    // The worker may be going on because Kafka lost the word to stop.
                    dispatcher.announce(campaign);
                }
            }
            case COMPLETED ->
                giveUp(campaign, job, "a worker called job " + job.number() + " complete with executions missing");
            case FAILED -> giveUp(campaign, job, reason);
            case CANCELLED -> job.withdraw();
            case UNFIT -> refit(campaign, job, reason, brought);
        }
    }

    private void refit(Campaign campaign, StoredJob job, String reason, List<String> brought) {
        String device = Objects.requireNonNullElse(campaign.backend().device(), "");
        Optional<String> newest = brought.stream()
                .max(Comparator.comparing(id -> calibrations.get(id).calibratedAt()));
        Optional<String> problem = newest.or(() -> calibrations.latest(device))
                .map(calibration -> recompiler.recompile(campaign, calibration))
                .orElse(Optional.of("there is no device to compile for"));
        if (problem.isPresent()) {
            giveUp(campaign, job, "the circuits no longer fit the device (" + reason + "), and " + problem.get());
        } else {
            dispatcher.withdraw(campaign);
        }
    }

    private void giveUp(Campaign campaign, StoredJob job, String reason) {
        job.withdraw();
        dispatcher.fail(campaign, reason);
    }
}

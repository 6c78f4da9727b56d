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
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.WorkAmount;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.ColumnText;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;
import org.phasewalk.schema.rest.CalibrationReceipt;

/**
 * Applies a worker's report. What was measured or charged is stored whatever the campaign's state, and a job is done
 * when its executions are stored, whatever a report says. So repeats and any order give the same end.
 */
@Singleton
class ReportHandler {
    private final ChargeRepository charges;
    private final CampaignRepository campaigns;
    private final JobRepository jobs;
    private final CircuitRepository circuits;
    private final ExecutionRepository executions;
    private final CalibrationRepository calibrations;
    private final JobDispatcher dispatcher;
    private final CompiledCircuitRepository compilations;
    private final MeterRegistry metrics;

    ReportHandler(
            ChargeRepository charges,
            CampaignRepository campaigns,
            JobRepository jobs,
            CircuitRepository circuits,
            ExecutionRepository executions,
            CalibrationRepository calibrations,
            JobDispatcher dispatcher,
            CompiledCircuitRepository compilations,
            MeterRegistry metrics) {
        this.charges = charges;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.circuits = circuits;
        this.executions = executions;
        this.calibrations = calibrations;
        this.dispatcher = dispatcher;
        this.compilations = compilations;
        this.metrics = metrics;
    }

    void apply(JobReport report) {
        CampaignEntity campaign = campaigns
                .lock(report.campaign())
                .orElseThrow(() -> new UnreadableMessageException("there is no campaign " + report.campaign()));
        JobEntity job = jobs.findByIdOptional(new JobEntity.Key(campaign.id(), report.job()))
                .orElseThrow(() -> new UnreadableMessageException("the campaign has no job " + report.job()));
        List<String> brought = report.calibrations().stream()
                .map(snapshot -> calibrations.record(new Snapshot(snapshot.configuration(), snapshot.properties())))
                .map(CalibrationReceipt::calibration)
                .toList();
        storeExecutions(campaign, job, report);
        storeCharges(campaign, report.charges());
        if (job.awaits(report.attempt())) {
            job.heard();
            applyStatus(campaign, job, report, brought);
        }
        campaign.heardFromWorker(campaign.isOnHardware() ? jobs.waitingFor(campaign.id()) : null);
        dispatcher.release(campaign);
    }

    private void storeExecutions(CampaignEntity campaign, JobEntity job, JobReport report) {
        if (report.circuits().isEmpty()) {
            return;
        }
        int first = job.firstCircuit();
        int last = job.lastCircuit();
        Map<Integer, CircuitRepository.Planned> planned = circuits.planned(campaign.id(), first, last).stream()
                .collect(Collectors.toMap(CircuitRepository.Planned::id, Function.identity()));
        ReportValidator.verify(
                report,
                campaign,
                planned,
                compilations.measuredQubits(campaign.id(), 0),
                compilations.onDevices(campaign.id()));
        WorkAmount added = executions.store(campaign.id(), report.circuits());
        campaign.advance(added);
        metrics.counter("phasewalk.shots.stored", "backend", campaign.backend().toString())
                .increment((double) added.shots());
        // Usually one report brings the whole job, and nothing needs counting.
        boolean whole =
                added.executions() == job.executions() && ReportValidator.isWithinPlan(report, campaign, planned);
        if (!job.isDone() && (whole || executions.countPlanned(campaign, first, last) == job.executions())) {
            job.finish();
            campaign.advance(new WorkAmount(1, job.circuits(), 0, 0));
        }
    }

    private void storeCharges(CampaignEntity campaign, List<JobReport.Charge> reported) {
        if (!reported.isEmpty()) {
            reported.forEach(charge -> charges.record(campaign.id(), charge));
            campaign.charged(charges.totalSeconds(campaign.id()));
        }
    }

    /** Acts on the status of a job that is still unfinished. */
    private void applyStatus(CampaignEntity campaign, JobEntity job, JobReport report, List<String> brought) {
        String reason = ColumnText.storable(Objects.requireNonNullElse(report.reason(), "the worker gave no reason"));
        switch (report.status()) {
            case WAITING -> {
                job.waits(report.reason() == null ? null : reason, report.reportedAt());
                if (!campaign.state().isActive()) {
                    // The worker may be going on because Kafka lost the pause or the cancel, so that is sent again.
                    dispatcher.announce(campaign);
                }
            }
            case COMPLETED ->
                dispatcher.giveUp(
                        campaign, job, "a worker called job " + job.number() + " complete with executions missing");
            case FAILED -> dispatcher.giveUp(campaign, job, reason);
            case CANCELLED -> job.withdraw();
            case UNFIT -> requestRecompilation(campaign, job, reason, brought);
        }
    }

    private void requestRecompilation(CampaignEntity campaign, JobEntity job, String reason, List<String> brought) {
        String device = Objects.requireNonNullElse(campaign.backend().device(), "");
        // The report may also bring the calibrations that its executions ran under, on any device, but this one comes
        // last.
        Optional<String> newest = campaign.backends().size() > 1
                ? brought.stream().reduce((earlier, later) -> later)
                : brought.stream()
                        .max(Comparator.comparing(id -> calibrations.get(id).calibratedAt()));
        Optional<String> calibration = newest.or(() -> calibrations.latest(device));
        if (calibration.isEmpty()) {
            dispatcher.giveUp(
                    campaign,
                    job,
                    "the circuits no longer fit the device (" + reason + "), and there is no device to compile for");
        } else {
            job.withdraw();
            campaign.requestFitCheck(new CampaignEntity.FitCheck(calibration.get(), reason));
        }
    }
}

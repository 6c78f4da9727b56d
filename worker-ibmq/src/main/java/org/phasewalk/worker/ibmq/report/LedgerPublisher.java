package org.phasewalk.worker.ibmq.report;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.schema.Message;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.OutgoingRecord;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.kafka.RecordRefusedException;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.campaign.ProviderFailureHandler;
import org.phasewalk.worker.ibmq.ledger.LedgerCalibrationRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Position;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.ledger.WorkerLockRepository;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Publishes what has changed in the ledger, at least once: a row is marked only when the broker has its message. */
@Singleton
class LedgerPublisher {
    private static final int PAGE_SIZE = 200;

    /** What Kafka has refused is offered again after this many retry delays. */
    private static final int RETRY_DELAYS_AFTER_REFUSAL = 10;

    private static final String REFUSAL_ADVICE = "Raise max.message.bytes of the topic " + Topics.RESULTS
            + " and retry: the worker keeps the counts, and does not pay for them again";

    private final WorkerLockRepository locks;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final LedgerCalibrationRepository calibrations;
    private final LedgerTransactions transactions;
    private final ProviderFailureHandler failureHandler;
    private final RecordPublisher publisher;

    LedgerPublisher(
            WorkerLockRepository locks,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            LedgerCalibrationRepository calibrations,
            LedgerTransactions transactions,
            ProviderFailureHandler failureHandler,
            RecordPublisher publisher) {
        this.locks = locks;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.calibrations = calibrations;
        this.transactions = transactions;
        this.failureHandler = failureHandler;
        this.publisher = publisher;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops, IbmSettings settings) {
        Duration pause = settings.retryDelay().multipliedBy(RETRY_DELAYS_AFTER_REFUSAL);
        drain(loops, "reports", new PublishingBacklog<>(jobs::unreported, this::report, pause));
        drain(
                loops,
                "calibrations",
                new PublishingBacklog<>(calibrations::unpublished, this::publishCalibration, pause));
    }

    private void drain(BackgroundLoops loops, String name, PublishingBacklog<?> backlog) {
        loops.start(name, () -> backlog.hasWork() && locks.runUnlessLocked(name, backlog::publishBatch));
    }

    private void report(LedgerJobRepository.Unreported job) {
        try {
            publishReport(job);
        } catch (RecordRefusedException refusal) {
            failCampaign(job, refusal);
            throw refusal;
        }
        jobs.markReported(job);
    }

    /** Stops the campaign from buying counts that cannot be delivered, and gives the reason in a report of its own. */
    private void failCampaign(LedgerJobRepository.Unreported job, RecordRefusedException refusal) {
        String reason = "the report of job " + job.number() + " cannot be delivered. " + refusal.getMessage() + " "
                + REFUSAL_ADVICE;
        transactions.runLocked(job.campaign(), () -> failureHandler.fail(job.campaign(), reason));
        String earlier = job.status() == Status.FAILED ? job.reason() : null;
        publish(
                Topics.RESULTS,
                new JobReport(
                        job.campaign(),
                        job.number(),
                        job.attempt(),
                        job.status() == Status.CANCELLED ? Status.CANCELLED : Status.FAILED,
                        earlier == null || earlier.contains(REFUSAL_ADVICE) ? reason : earlier + "; also, " + reason,
                        job.changedAt(),
                        List.of(),
                        List.of(),
                        List.of()));
    }

    private void publishReport(LedgerJobRepository.Unreported job) {
        List<JobReport.Charge> charges = providerJobs.charges(job.campaign(), job.number());
        LedgerReportWriter writer = new LedgerReportWriter(
                job, charges, calibrations::get, calibrations::bytes, report -> publish(Topics.RESULTS, report));
        int known = job.status() == Status.COMPLETED ? 0 : job.reported();
        List<Position> measured = executions.measuredAfter(job.campaign(), job.number(), known);
        // The counts are read in pages, so that no transaction is open while the writer waits for Kafka.
        for (int from = 0; from < measured.size(); from += PAGE_SIZE) {
            List<Position> page = measured.subList(from, Math.min(measured.size(), from + PAGE_SIZE));
            executions.measured(job.campaign(), page).forEach(writer::add);
        }
        writer.finish();
    }

    private void publishCalibration(LedgerCalibrationRepository.Unpublished calibration) {
        publish(Topics.CALIBRATIONS, calibrations.get(calibration.id()));
        calibrations.markPublished(calibration.id());
    }

    private void publish(String topic, Message message) {
        publisher.publish(OutgoingRecord.of(topic, message));
    }
}

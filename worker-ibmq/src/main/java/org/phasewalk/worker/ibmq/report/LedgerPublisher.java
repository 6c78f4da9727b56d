package org.phasewalk.worker.ibmq.report;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.Message;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.OutgoingRecord;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerCalibrationRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Position;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.ledger.WorkerLockRepository;

/** Publishes what has changed in the ledger, and marks it published once the broker has it: at least once. */
@Singleton
class LedgerPublisher {
    private static final int PAGE_SIZE = 200;

    private final WorkerLockRepository locks;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final LedgerCalibrationRepository calibrations;
    private final RecordPublisher publisher;

    LedgerPublisher(
            WorkerLockRepository locks,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            LedgerCalibrationRepository calibrations,
            RecordPublisher publisher) {
        this.locks = locks;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.calibrations = calibrations;
        this.publisher = publisher;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start(
                "reports",
                () -> !jobs.unreported().isEmpty()
                        && locks.runUnlessLocked(
                                "reports", () -> jobs.unreported().forEach(this::report)));
        loops.start(
                "calibrations",
                () -> !calibrations.unpublished().isEmpty()
                        && locks.runUnlessLocked("calibrations", this::publishCalibrations));
    }

    private void report(LedgerJobRepository.Unreported job) {
        List<JobReport.Charge> charges = providerJobs.charges(job.campaign(), job.number());
        LedgerReportWriter writer = new LedgerReportWriter(
                job, charges, calibrations::get, calibrations::bytes, report -> publish(Topics.RESULTS, report));
        int known = job.status() == JobReport.Status.COMPLETED ? 0 : job.reported();
        List<Position> measured = executions.measuredAfter(job.campaign(), job.number(), known);
        // The counts are read in pages, so that no transaction is open while the writer waits for Kafka.
        for (int from = 0; from < measured.size(); from += PAGE_SIZE) {
            List<Position> page = measured.subList(from, Math.min(measured.size(), from + PAGE_SIZE));
            executions.measured(job.campaign(), page).forEach(writer::add);
        }
        writer.finish();
        jobs.markReported(job);
    }

    private void publishCalibrations() {
        for (String id : calibrations.unpublished()) {
            publish(Topics.CALIBRATIONS, calibrations.get(id));
            calibrations.markPublished(id);
        }
    }

    private void publish(String topic, Message message) {
        publisher.publish(OutgoingRecord.of(topic, message));
    }
}

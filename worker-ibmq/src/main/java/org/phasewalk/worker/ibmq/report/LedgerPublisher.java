package org.phasewalk.worker.ibmq.report;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerCalibrationRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;

/** Publishes what has changed in the ledger, and marks it published once the broker has it: at least once. */
@Singleton
class LedgerPublisher {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final LedgerTransactions transactions;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final LedgerCalibrationRepository calibrations;
    private final MutinyEmitter<byte[]> emitter;

    LedgerPublisher(
            LedgerTransactions transactions,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            LedgerCalibrationRepository calibrations,
            @Channel("reports") MutinyEmitter<byte[]> emitter) {
        this.transactions = transactions;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.calibrations = calibrations;
        this.emitter = emitter;
    }

    void start(@Observes StartupEvent startup, BackgroundLoops loops) {
        loops.start(
                "reports",
                () -> !jobs.unreported().isEmpty()
                        && transactions.unlessTaken(
                                "reports", () -> jobs.unreported().forEach(this::report)));
        loops.start(
                "calibrations",
                () -> !calibrations.unpublished().isEmpty()
                        && transactions.unlessTaken("calibrations", this::publishCalibrations));
    }

    private void report(LedgerJobRepository.Unreported job) {
        List<JobReport.Charge> charges = providerJobs.charges(job.campaign(), job.number());
        LedgerReportWriter writer = new LedgerReportWriter(
                job, charges, calibrations::get, calibrations::bytes, report -> publish(Topics.RESULTS, report));
        int known = job.status() == JobReport.Status.COMPLETED ? 0 : job.reported();
        executions.eachMeasured(job.campaign(), job.number(), known, writer::add);
        writer.finish();
        jobs.markReported(job);
    }

    private void publishCalibrations() {
        for (String id : calibrations.unpublished()) {
            publish(Topics.CALIBRATIONS, calibrations.get(id));
            calibrations.markPublished(id);
        }
    }

    private void publish(String topic, org.phasewalk.schema.Message message) {
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topic)
                .withKey(message.key())
                .build();
        emitter.sendMessage(Message.of(MessageCodec.write(message)).addMetadata(address))
                .await()
                .atMost(PATIENCE);
    }
}

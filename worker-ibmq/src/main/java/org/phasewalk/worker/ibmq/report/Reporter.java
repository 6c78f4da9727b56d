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
import org.phasewalk.worker.ibmq.background.Loops;
import org.phasewalk.worker.ibmq.ledger.Calibrations;
import org.phasewalk.worker.ibmq.ledger.Executions;
import org.phasewalk.worker.ibmq.ledger.Jobs;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;

/** Publishes what has changed in the ledger, and marks it published once the broker has it: at least once. */
@Singleton
class Reporter {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Ledger ledger;
    private final Jobs jobs;
    private final Executions executions;
    private final ProviderJobs providerJobs;
    private final Calibrations calibrations;
    private final MutinyEmitter<byte[]> emitter;

    Reporter(
            Ledger ledger,
            Jobs jobs,
            Executions executions,
            ProviderJobs providerJobs,
            Calibrations calibrations,
            @Channel("reports") MutinyEmitter<byte[]> emitter) {
        this.ledger = ledger;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.calibrations = calibrations;
        this.emitter = emitter;
    }

    void start(@Observes StartupEvent startup, Loops loops) {
        loops.start(
                "reports",
                () -> !jobs.unreported().isEmpty()
                        && ledger.unlessTaken("reports", () -> jobs.unreported().forEach(this::report)));
        loops.start(
                "calibrations",
                () -> !calibrations.unpublished().isEmpty()
                        && ledger.unlessTaken("calibrations", this::publishCalibrations));
    }

    private void report(Jobs.Unreported job) {
        List<JobReport.Charge> charges = providerJobs.charges(job.campaign(), job.number());
        ReportWriter writer = new ReportWriter(
                job, charges, calibrations::get, calibrations::bytes, report -> publish(Topics.RESULTS, report));
        int known = job.status() == JobReport.Status.COMPLETED ? 0 : job.reported();
        executions.eachMeasured(job.campaign(), job.number(), known, writer::add);
        writer.finish();
        jobs.reported(job);
    }

    private void publishCalibrations() {
        for (String id : calibrations.unpublished()) {
            publish(Topics.CALIBRATIONS, calibrations.get(id));
            calibrations.published(id);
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

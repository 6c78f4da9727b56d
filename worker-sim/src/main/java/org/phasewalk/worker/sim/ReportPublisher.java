package org.phasewalk.worker.sim;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import org.phasewalk.schema.JobReport;
import org.phasewalk.service.kafka.OutgoingRecord;
import org.phasewalk.service.kafka.RecordPublisher;
import org.phasewalk.service.kafka.RecordRefusedException;

/** Writes reports to Kafka, for as long as that takes. */
@Singleton
class ReportPublisher {
    private final RecordPublisher publisher;
    private final MeterRegistry metrics;

    ReportPublisher(RecordPublisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.metrics = metrics;
    }

    /** Returns when Kafka has the report or, if that is too large for it, a failed report that says so. */
    void publish(EncodedReport report) {
        try {
            send(report);
        } catch (RecordRefusedException e) {
            send(report.failed("The report of job " + report.heading().job() + " has " + report.value().length
                    + " bytes, which is more than Kafka accepts."));
        }
    }

    private void send(EncodedReport report) {
        JobReport heading = report.heading();
        publisher.publishWithRetries(new OutgoingRecord(null, heading.key(), report.value()));
        boolean completed = heading.status() == JobReport.Status.COMPLETED;
        metrics.counter("phasewalk.jobs.simulated", "status", completed ? "completed" : "failed")
                .increment();
        if (!completed) {
            Log.warn(heading.reason());
        }
    }
}

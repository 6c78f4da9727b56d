package org.phasewalk.orchestrator.job;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.service.kafka.RecordConsumer;
import org.phasewalk.service.log.CampaignLogContext;

/** Takes reports from the results topic. */
@Singleton
public class ReportConsumer {
    private final RecordConsumer consumer;
    private final ReportHandler reports;

    ReportConsumer(RecordConsumer consumer, ReportHandler reports) {
        this.consumer = consumer;
        this.reports = reports;
    }

    @Incoming("results")
    @Blocking("results")
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return consumer.consume(record, () -> {
            JobReport report = MessageCodec.read(record.getPayload(), JobReport.class);
            CampaignLogContext.run(
                    report.campaign(), () -> QuarkusTransaction.requiringNew().run(() -> reports.apply(report)));
        });
    }
}

package org.phasewalk.orchestrator.job;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.orchestrator.campaign.CampaignLog;
import org.phasewalk.orchestrator.messaging.Intake;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.MessageCodec;

/** Takes reports from the results topic. */
@Singleton
public class ReportConsumer {
    private final Intake intake;
    private final Reports reports;

    ReportConsumer(Intake intake, Reports reports) {
        this.intake = intake;
        this.reports = reports;
    }

    @Incoming("results")
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return intake.handle(record, () -> {
            JobReport report = MessageCodec.read(record.getPayload(), JobReport.class);
            CampaignLog.during(report.campaign(), () -> reports.apply(report));
        });
    }
}

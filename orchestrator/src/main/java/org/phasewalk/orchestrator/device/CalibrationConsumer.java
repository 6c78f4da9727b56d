package org.phasewalk.orchestrator.device;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.ProviderStatus;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.RecordConsumer;

/** Stores the snapshots that workers publish, so that history grows between campaigns, and what they find of their provider. */
@Singleton
public class CalibrationConsumer {
    private final RecordConsumer consumer;
    private final CalibrationRepository calibrations;
    private final ProviderStatusRepository statuses;

    CalibrationConsumer(
            RecordConsumer consumer, CalibrationRepository calibrations, ProviderStatusRepository statuses) {
        this.statuses = statuses;
        this.consumer = consumer;
        this.calibrations = calibrations;
    }

    @Incoming("calibrations")
    @Blocking("calibrations")
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return consumer.consume(record, () -> {
            if (RecordConsumer.source(record).getTopic().equals(Topics.PROVIDERS)) {
                ProviderStatus status = MessageCodec.read(record.getPayload(), ProviderStatus.class);
                QuarkusTransaction.requiringNew().run(() -> statuses.record(status));
                return;
            }
            CalibrationReport report = MessageCodec.read(record.getPayload(), CalibrationReport.class);
            QuarkusTransaction.requiringNew()
                    .run(() -> calibrations.record(new Snapshot(report.configuration(), report.properties())));
        });
    }
}

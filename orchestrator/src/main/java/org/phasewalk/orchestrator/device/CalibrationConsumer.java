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
import org.phasewalk.service.kafka.RecordConsumer;

/** Stores the snapshots that workers publish, so that history grows between campaigns. */
@Singleton
public class CalibrationConsumer {
    private final RecordConsumer consumer;
    private final CalibrationRepository calibrations;

    CalibrationConsumer(RecordConsumer consumer, CalibrationRepository calibrations) {
        this.consumer = consumer;
        this.calibrations = calibrations;
    }

    @Incoming("calibrations")
    @Blocking("calibrations")
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return consumer.consume(record, () -> {
            CalibrationReport report = MessageCodec.read(record.getPayload(), CalibrationReport.class);
            QuarkusTransaction.requiringNew()
                    .run(() -> calibrations.record(new Snapshot(report.configuration(), report.properties())));
        });
    }
}

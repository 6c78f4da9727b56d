package org.phasewalk.orchestrator.device;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.messaging.Intake;
import org.phasewalk.schema.CalibrationReport;
import org.phasewalk.schema.MessageCodec;

/** Stores the snapshots that workers publish, so that history grows between campaigns. */
@Singleton
public class CalibrationConsumer {
    private final Intake intake;
    private final Calibrations calibrations;

    CalibrationConsumer(Intake intake, Calibrations calibrations) {
        this.intake = intake;
        this.calibrations = calibrations;
    }

    @Incoming("calibrations")
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return intake.handle(record, () -> {
            CalibrationReport report = MessageCodec.read(record.getPayload(), CalibrationReport.class);
            calibrations.record(new Snapshot(report.configuration(), report.properties()));
        });
    }
}

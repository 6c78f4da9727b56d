package org.phasewalk.worker.ibmq.intake;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.MessageCodec;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.kafka.RecordConsumer;
import org.phasewalk.service.log.CampaignLogContext;

/** Reads jobs and controls from Kafka. A record is acknowledged once the ledger has it. */
@Singleton
public class IbmWorkConsumer {
    private final JobIntake intake;
    private final RecordConsumer consumer;

    IbmWorkConsumer(JobIntake intake, RecordConsumer consumer, MeterRegistry metrics) {
        this.intake = intake;
        this.consumer = consumer;
        FunctionCounter.builder(
                        "phasewalk.ibm.dead.letters", metrics.counter(RecordConsumer.DEAD_LETTERS_SENT), Counter::count)
                .register(metrics);
    }

    @Incoming("work")
    @Blocking
    public CompletionStage<Void> receive(Message<byte[]> record) {
        return consumer.consume(
                record, () -> admit(RecordConsumer.source(record).getTopic(), record.getPayload()));
    }

    private void admit(String topic, byte[] payload) {
        if (topic.equals(Topics.CONTROLS)) {
            Control control = MessageCodec.read(payload, Control.class);
            CampaignLogContext.run(control.campaign(), () -> intake.applyControl(control));
        } else {
            Job job = MessageCodec.read(payload, Job.class);
            CampaignLogContext.run(job.campaign(), () -> intake.accept(job, payload));
        }
    }
}

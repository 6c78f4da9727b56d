package org.phasewalk.worker.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.MDC;
import org.phasewalk.schema.UnreadableMessageException;

/**
 * Takes jobs from Kafka, and acknowledges each once its report is there. Jobs run on threads of their own while the
 * connector goes on polling, so a long one neither costs the worker its partitions nor holds up a short one.
 */
@Singleton
@Startup
class JobConsumer {
    private final CrashGuard guard;
    private final JobRunner runner;
    private final Answers answers;
    private final Timer timer;
    private final Admission admission = new Admission(Runtime.getRuntime().availableProcessors());
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "phasewalk-job");
        thread.setDaemon(true);
        return thread;
    });

    JobConsumer(CrashGuard guard, JobRunner runner, Answers answers, MeterRegistry metrics) {
        this.guard = guard;
        this.runner = runner;
        this.answers = answers;
        timer = metrics.timer("phasewalk.job.simulation");
        metrics.gauge("phasewalk.jobs.running", admission, Admission::jobs);
    }

    /** Completes when there is room for another job, which is what makes the connector hand over the next. */
    @Incoming("jobs")
    CompletionStage<Void> receive(Message<byte[]> record) {
        byte[] value = Objects.requireNonNullElse(record.getPayload(), new byte[0]);
        String campaign = campaign(record);
        return admission.offer(campaign, value.length, () -> threads.execute(() -> work(record, campaign, value)));
    }

    /** From the key, {@code campaign/number}, because reading the value is already work. */
    private static String campaign(Message<byte[]> record) {
        IncomingKafkaRecordMetadata<?, ?> source =
                record.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        return source.getKey() instanceof byte[] key ? new String(key, UTF_8).split("/", 2)[0] : "";
    }

    private void work(Message<byte[]> record, String campaign, byte[] value) {
        try {
            answer(record, value);
        } catch (InterruptedException e) {
            // The worker is stopping, and Kafka will deliver the job again.
            Thread.currentThread().interrupt();
        } finally {
            MDC.remove(CrashGuard.CAMPAIGN);
            admission.leave(campaign, value.length);
        }
    }

    private void answer(Message<byte[]> record, byte[] value) throws InterruptedException {
        try {
            Timer.Sample start = Timer.start();
            Answer answer = guard.run(value, runner::answer);
            long nanos = start.stop(timer);
            answers.report(answer);
            var unused = record.ack();
            Log.debugf("Job %d took %d ms", answer.heading().job(), nanos / 1_000_000);
        } catch (UnreadableMessageException e) {
            answers.deadLetter(record, e);
        } catch (RuntimeException | OutOfMemoryError e) {
            // A record that is never acknowledged would keep its partition's offset from moving for good.
            Log.error("A job could not be answered", e);
            answers.deadLetter(record, new UnreadableMessageException("the job could not be answered: " + e, e));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        admission.close();
        threads.shutdownNow();
    }
}

package org.phasewalk.worker.sim;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.MDC;
import org.phasewalk.service.kafka.RecordConsumer;
import org.phasewalk.service.log.CampaignLogContext;

/**
 * Takes jobs from Kafka, and acknowledges each once its report is there. Jobs run on threads of their own while the
 * connector goes on polling, so a long one neither costs the worker its partitions nor holds up a short one.
 */
@Singleton
@Startup
class SimulatorJobConsumer {
    private final JobCrashGuard guard;
    private final JobRunner runner;
    private final ReportPublisher reports;
    private final RecordConsumer consumer;
    private final Timer timer;
    private final FairJobQueue queue = new FairJobQueue(Runtime.getRuntime().availableProcessors());
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "phasewalk-job");
        thread.setDaemon(true);
        return thread;
    });

    SimulatorJobConsumer(
            JobCrashGuard guard,
            JobRunner runner,
            ReportPublisher reports,
            RecordConsumer consumer,
            MeterRegistry metrics) {
        this.guard = guard;
        this.runner = runner;
        this.reports = reports;
        this.consumer = consumer;
        timer = metrics.timer("phasewalk.job.simulation");
        metrics.gauge("phasewalk.jobs.running", queue, FairJobQueue::jobs);
    }

    /** Completes when there is room for another job, which is what makes the connector hand over the next. */
    @Incoming("jobs")
    CompletionStage<Void> receive(Message<byte[]> record) {
        byte[] value = Objects.requireNonNullElse(record.getPayload(), new byte[0]);
        String campaign = campaign(record);
        return queue.offer(campaign, value.length, () -> threads.execute(() -> work(record, campaign, value)));
    }

    /** Takes the campaign from the key, {@code campaign/number}, because reading the value is already heavy work. */
    private static String campaign(Message<byte[]> record) {
        return RecordConsumer.source(record).getKey() instanceof String key ? key.split("/", 2)[0] : "";
    }

    private void work(Message<byte[]> record, String campaign, byte[] value) {
        try {
            var unused = consumer.consume(record, () -> runAndReport(value));
        } finally {
            MDC.remove(CampaignLogContext.KEY);
            queue.leave(campaign, value.length);
        }
    }

    private void runAndReport(byte[] value) {
        Timer.Sample start = Timer.start();
        EncodedReport report = guard.run(value, runner::runAndEncode);
        long nanos = start.stop(timer);
        reports.publish(report);
        Log.debugf("Job %d took %d ms", report.heading().job(), nanos / 1_000_000);
    }

    void stop(@Observes ShutdownEvent event) {
        queue.close();
        threads.shutdownNow();
    }
}

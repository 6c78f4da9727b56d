package org.phasewalk.worker.sim;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.phasewalk.schema.JobReport;
import org.phasewalk.schema.UnreadableMessageException;

/** Writes reports and dead letters to Kafka, for as long as that takes. */
@Singleton
class Answers {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    private final MutinyEmitter<Record<String, byte[]>> results;
    private final MeterRegistry metrics;
    private final Counter retries;
    private final Counter deadLetters;

    Answers(@Channel("results") MutinyEmitter<Record<String, byte[]>> results, MeterRegistry metrics) {
        this.results = results;
        this.metrics = metrics;
        retries = metrics.counter("phasewalk.retries", "of", "report");
        deadLetters = metrics.counter("phasewalk.dead.letters.sent");
    }

    /** Returns when Kafka has the report or, if that is too large for it, a failed report that says so. */
    void report(Answer answer) throws InterruptedException {
        JobReport report = answer.heading();
        Record<String, byte[]> record = Record.of(report.key(), answer.value());
        if (deliver(() -> results.send(record).subscribeAsCompletionStage())) {
            boolean completed = report.status() == JobReport.Status.COMPLETED;
            metrics.counter("phasewalk.jobs.simulated", "status", completed ? "completed" : "failed")
                    .increment();
            if (!completed) {
                Log.warn(report.reason());
            }
            return;
        }
        report(answer.failed("The report of job " + report.job() + " has " + answer.value().length
                + " bytes, which is more than Kafka accepts."));
    }

    /** Returns when the record is among the dead letters, and acknowledged. */
    void deadLetter(Message<?> record, UnreadableMessageException cause) throws InterruptedException {
        Log.warnf("A record goes to the dead letters: %s", cause.getMessage());
        if (deliver(() -> record.nack(cause))) {
            deadLetters.increment();
        } else {
            Log.error("The record is too large for the dead letters, and is passed over");
            var unused = record.ack();
        }
    }

    /** False if Kafka will never take it, because of its size. */
    private boolean deliver(Supplier<CompletionStage<Void>> sending) throws InterruptedException {
        for (long pause = FIRST_PAUSE.toMillis(); ; pause = Math.min(2 * pause, LONGEST_PAUSE.toMillis())) {
            try {
                sending.get().toCompletableFuture().get();
                return true;
            } catch (ExecutionException | IllegalStateException e) {
                if (isTooLarge(e)) {
                    return false;
                }
                Log.warnf("Kafka did not take an answer, which will be sent again: %s", e.getMessage());
                retries.increment();
                Thread.sleep(pause);
            }
        }
    }

    private static boolean isTooLarge(Throwable failure) {
        return failure instanceof RecordTooLargeException
                || (failure.getCause() != null && isTooLarge(failure.getCause()));
    }
}

package org.phasewalk.service.outage;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.faulttolerance.api.Guard;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Repeats work for as long as an outage makes it fail, with pauses that grow from 0.1 to 2 seconds. */
@Singleton
public class OutageRetryPolicy {
    private static final Logger LOG = Logger.getLogger(OutageRetryPolicy.class);
    private static final int UNLIMITED_RETRIES = -1;
    private static final long UNLIMITED_DURATION = 0;

    private final OutageClassifier classifier;
    private final MeterRegistry metrics;
    private volatile boolean stopping;

    public OutageRetryPolicy(OutageClassifier classifier, MeterRegistry metrics) {
        this.classifier = classifier;
        this.metrics = metrics;
    }

    public void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    /**
     * An executor that runs work on the caller's thread until it succeeds. It throws the first failure that is no
     * outage, and {@link CancellationException} if the service stops first.
     *
     * @param subject the tag {@code of} under which the metric {@code phasewalk.retries} counts the repeats
     */
    public Executor executor(String subject) {
        Counter retries = metrics.counter("phasewalk.retries", "of", subject);
        Guard guard = Guard.create()
                .withRetry()
                .maxRetries(UNLIMITED_RETRIES)
                .maxDuration(UNLIMITED_DURATION, ChronoUnit.MILLIS)
                .delay(100, ChronoUnit.MILLIS)
                .jitter(50, ChronoUnit.MILLIS)
                .whenException(failure -> !stopping && classifier.isOutage(failure))
                .onRetry(retries::increment)
                .withExponentialBackoff()
                .maxDelay(2, ChronoUnit.SECONDS)
                .done()
                .done()
                .build();
        return work -> run(guard, work);
    }

    private void run(Guard guard, Runnable work) {
        AtomicBoolean logged = new AtomicBoolean();
        try {
            guard.call(() -> attempt(work, logged), Boolean.class);
        } catch (Exception e) {
            if (stopping || !(e instanceof RuntimeException fault)) {
                // The only checked exception is the interruption of a pause, which also means that the service stops.
                throw (CancellationException) new CancellationException("the service is stopping").initCause(e);
            }
            throw fault;
        }
    }

    private static boolean attempt(Runnable work, AtomicBoolean logged) {
        try {
            work.run();
            return true;
        } catch (RuntimeException e) {
            if (OutageClassifier.indicatesOutage(e) && !logged.getAndSet(true)) {
                LOG.warnf("Waiting out an outage: %s", e);
            }
            throw e;
        }
    }
}

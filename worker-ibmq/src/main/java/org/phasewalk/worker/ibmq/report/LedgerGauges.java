package org.phasewalk.worker.ibmq.report;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.phasewalk.worker.ibmq.background.BackgroundLoops;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Gauges over the whole ledger, which are the same on every worker. They are read on a timer, not for each scrape. */
@Singleton
class LedgerGauges {
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private record Reading(double executions, double reports, double pending, double stuck) {
        static final Reading UNKNOWN = new Reading(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private volatile Reading latest = Reading.UNKNOWN;

    LedgerGauges(MeterRegistry metrics) {
        Gauge.builder("phasewalk.ibm.backlog.executions", () -> latest.executions())
                .description("Executions still wanted")
                .register(metrics);
        Gauge.builder("phasewalk.ibm.backlog.reports", () -> latest.reports())
                .description("Reports not yet in Kafka")
                .register(metrics);
        Gauge.builder("phasewalk.ibm.pending", () -> latest.pending())
                .description("Unfinished provider jobs")
                .register(metrics);
        Gauge.builder("phasewalk.ibm.stuck", () -> latest.stuck())
                .description("Provider jobs unfinished past the set time")
                .register(metrics);
    }

    void start(
            @Observes StartupEvent startup,
            BackgroundLoops loops,
            LedgerExecutionRepository executions,
            LedgerJobRepository jobs,
            ProviderJobRepository providerJobs,
            IbmSettings settings) {
        loops.start("gauges", () -> {
            try {
                latest = new Reading(
                        executions.countBacklog(),
                        jobs.countUnreported(),
                        providerJobs.countPendingFor(Duration.ZERO),
                        providerJobs.countPendingFor(settings.stuckAfter()));
            } catch (RuntimeException e) {
                latest = Reading.UNKNOWN;
                throw e;
            }
            return loops.isRunningAfter(INTERVAL);
        });
    }
}

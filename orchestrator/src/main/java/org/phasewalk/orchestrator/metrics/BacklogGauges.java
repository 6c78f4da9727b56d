package org.phasewalk.orchestrator.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.deadletter.DeadLetterRepository;
import org.phasewalk.orchestrator.job.JobRepository;
import org.phasewalk.orchestrator.messaging.Outbox;

/** The gauges are counted on a timer, so that a scrape never waits for the database. They are NaN while it is away. */
@Singleton
class BacklogGauges {
    private record Count(String metric, String description, LongSupplier query) {}

    private final List<Count> counts;
    private volatile Map<String, Double> latest = Map.of();

    BacklogGauges(
            CampaignRepository campaigns,
            JobRepository jobs,
            Outbox outbox,
            DeadLetterRepository deadLetters,
            MeterRegistry metrics) {
        counts = List.of(
                new Count(
                        "phasewalk.backlog.campaigns", "Campaigns that are queued or running", campaigns::countActive),
                new Count(
                        "phasewalk.backlog.jobs", "Unfinished jobs of those campaigns", jobs::countUnfinishedOfActive),
                new Count("phasewalk.backlog.outbox", "Messages not yet in Kafka", outbox::count),
                new Count("phasewalk.dead.letters", "Dead letters not sent again", deadLetters::countNotResent));
        for (Count count : counts) {
            Gauge.builder(count.metric(), () -> latest.getOrDefault(count.metric(), Double.NaN))
                    .description(count.description())
                    .register(metrics);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void refresh() {
        Map<String, Double> counted = new HashMap<>();
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> counts.forEach(count ->
                            counted.put(count.metric(), (double) count.query().getAsLong())));
        } catch (RuntimeException e) {
            Log.debugf("The backlog cannot be counted: %s", e);
        }
        latest = counted;
    }
}

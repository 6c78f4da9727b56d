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
import org.phasewalk.orchestrator.database.Sql;

/** Counted on a timer, so that a scrape never waits for the database. A gauge is NaN while that is away. */
@Singleton
class Backlog {
    private record Count(String metric, String description, String rows) {}

    private static final List<Count> COUNTS = List.of(
            new Count(
                    "phasewalk.backlog.campaigns",
                    "Campaigns that are queued or running",
                    "campaign where state in ('QUEUED', 'RUNNING')"),
            new Count(
                    "phasewalk.backlog.jobs",
                    "Unfinished jobs of those campaigns",
                    "job j join campaign c on c.id = j.campaign where j.state <> 'DONE' and c.state in ('QUEUED', 'RUNNING')"),
            new Count("phasewalk.backlog.outbox", "Messages not yet in Kafka", "outbox"),
            new Count("phasewalk.dead.letters", "Dead letters not sent again", "dead_letter where resent_at is null"));

    private final Sql sql;
    private volatile Map<Count, Double> latest = Map.of();

    Backlog(Sql sql, MeterRegistry metrics) {
        this.sql = sql;
        for (Count count : COUNTS) {
            Gauge.builder(count.metric(), () -> latest.getOrDefault(count, Double.NaN))
                    .description(count.description())
                    .register(metrics);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void refresh() {
        Map<Count, Double> counted = new HashMap<>();
        try {
            QuarkusTransaction.requiringNew()
                    .run(() -> COUNTS.forEach(count -> counted.put(
                            count, sql.one("select count(*) as n from " + count.rows(), row -> row.real("n")))));
        } catch (RuntimeException e) {
            Log.debugf("The backlog cannot be counted: %s", e);
        }
        latest = counted;
    }
}

package org.phasewalk.orchestrator.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignLog;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.messaging.Broker;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.schema.Topics;

/**
 * Sends again the jobs that Kafka has lost, or whose reports it has lost.
 *
 * <p>A timeout cannot tell a lost job from a long queue. Offsets can: note where the jobs topic ends, wait for the
 * workers to pass that point, note where the results topic ends, and wait for the orchestrators to pass that. A job
 * published before the first note and still unheard of is then nowhere in Kafka. The hardware worker keeps jobs in its
 * ledger and may rightly be silent, so its jobs get a longer grace, and it answers a repeat with the job's status. A
 * needless repeat costs no shots.
 */
@Singleton
class LostJobs {
    /** The search through one jobs topic. Forgetting it, as a restart does, only starts it over. */
    private final class Search {
        private final boolean hardware;
        private final Duration grace;
        private Instant silentSince = Instant.EPOCH;
        private Broker.@Nullable Bookmark jobsEnd;
        private Broker.@Nullable Bookmark resultsEnd;

        Search(boolean hardware, Duration grace) {
            this.hardware = hardware;
            this.grace = grace;
        }

        void advance() {
            if (jobsEnd == null) {
                silentSince = QuarkusTransaction.requiringNew()
                        .call(outbox::publishedUpTo)
                        .minus(grace);
                if (suspects().isEmpty()) {
                    return;
                }
                jobsEnd = broker.bookmark(hardware ? Topics.IBM_JOBS : Topics.SIMULATOR_JOBS);
            }
            if (resultsEnd == null && broker.hasPassed(hardware ? Topics.IBM_GROUP : Topics.SIMULATOR_GROUP, jobsEnd)) {
                resultsEnd = broker.bookmark(Topics.RESULTS);
            }
            if (resultsEnd != null && broker.hasPassed(Topics.ORCHESTRATOR_GROUP, resultsEnd)) {
                jobsEnd = null;
                resultsEnd = null;
                for (UUID id : suspects()) {
                    CampaignLog.during(
                            id, () -> QuarkusTransaction.requiringNew().run(() -> resend(id, silentSince)));
                }
            }
        }

        private List<UUID> suspects() {
            return QuarkusTransaction.requiringNew()
                    .call(() -> sql.list("""
                    select id from campaign c where state in ('QUEUED', 'RUNNING') and (backend like 'ibm:%') = ?
                    and exists (select from job j where j.campaign = c.id and j.state = 'SENT' and j.heard_at < ?)
                    order by position""", row -> row.uuid("id"), hardware, silentSince));
        }
    }

    private final Sql sql;
    private final Campaigns campaigns;
    private final Jobs jobs;
    private final Dispatcher dispatcher;
    private final Outbox outbox;
    private final Broker broker;
    private final Counter resent;
    private final List<Search> searches;

    LostJobs(
            Sql sql,
            Campaigns campaigns,
            Jobs jobs,
            Dispatcher dispatcher,
            Outbox outbox,
            Broker broker,
            MeterRegistry metrics,
            @ConfigProperty(name = "phasewalk.lost-jobs.simulator-grace") Duration simulatorGrace,
            @ConfigProperty(name = "phasewalk.lost-jobs.hardware-grace") Duration hardwareGrace) {
        this.sql = sql;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.dispatcher = dispatcher;
        this.outbox = outbox;
        this.broker = broker;
        this.resent = metrics.counter("phasewalk.retries", "of", "job");
        this.searches = List.of(new Search(false, simulatorGrace), new Search(true, hardwareGrace));
    }

    @Scheduled(
            every = "${phasewalk.lost-jobs.every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void search() {
        try {
            broker.ensureTopics();
            searches.forEach(Search::advance);
        } catch (RuntimeException e) {
            Log.debugf("The search for lost jobs will go on later: %s", e);
        }
    }

    private void resend(UUID id, Instant silentSince) {
        Campaign campaign = campaigns.lock(id).orElseThrow();
        List<StoredJob> silent = campaign.state().isActive() ? jobs.silentSince(id, silentSince) : List.of();
        for (StoredJob job : silent) {
            job.heard();
            dispatcher.send(campaign, job);
            resent.increment();
        }
        if (!silent.isEmpty() && !campaign.isOnHardware()) {
            Log.warnf("Sent %d jobs again that Kafka had lost", silent.size());
        }
    }
}

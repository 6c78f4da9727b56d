package org.phasewalk.orchestrator.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.backend.WorkerPool;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.config.OrchestratorConfig;
import org.phasewalk.orchestrator.messaging.ConsumerProgress;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.orchestrator.messaging.TopicCreator;
import org.phasewalk.schema.Topics;
import org.phasewalk.service.log.CampaignLogContext;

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
class LostJobDetector {
    /** The search through one jobs topic. Forgetting it, as a restart does, only starts it over. */
    private final class Search {
        private final WorkerPool workers;
        private final Duration grace;
        private Instant silentSince = Instant.EPOCH;
        private ConsumerProgress.@Nullable Bookmark jobsEnd;
        private ConsumerProgress.@Nullable Bookmark resultsEnd;

        Search(WorkerPool workers, Duration grace) {
            this.workers = workers;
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
                jobsEnd = progress.bookmark(workers.jobsTopic());
            }
            if (resultsEnd == null && progress.hasPassed(workers.consumerGroup(), jobsEnd)) {
                resultsEnd = progress.bookmark(Topics.RESULTS);
            }
            if (resultsEnd != null && progress.hasPassed(Topics.ORCHESTRATOR_GROUP, resultsEnd)) {
                jobsEnd = null;
                resultsEnd = null;
                for (UUID id : suspects()) {
                    CampaignLogContext.run(
                            id, () -> QuarkusTransaction.requiringNew().run(() -> resend(id, silentSince)));
                }
            }
        }

        private List<UUID> suspects() {
            return QuarkusTransaction.requiringNew().call(() -> jobs.campaignsWithSilentJobs(workers, silentSince));
        }
    }

    private final UndeliverableJobs undeliverable;
    private final CampaignRepository campaigns;
    private final JobRepository jobs;
    private final JobDispatcher dispatcher;
    private final Outbox outbox;
    private final ConsumerProgress progress;
    private final TopicCreator topics;
    private final Counter resent;
    private final List<Search> searches;

    /** The search has a thread of its own, because slow clients could occupy all of Quarkus's. */
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    LostJobDetector(
            UndeliverableJobs undeliverable,
            CampaignRepository campaigns,
            JobRepository jobs,
            JobDispatcher dispatcher,
            Outbox outbox,
            ConsumerProgress progress,
            TopicCreator topics,
            MeterRegistry metrics,
            OrchestratorConfig config) {
        this.undeliverable = undeliverable;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.dispatcher = dispatcher;
        this.outbox = outbox;
        this.progress = progress;
        this.topics = topics;
        this.resent = metrics.counter("phasewalk.retries", "of", "job");
        this.searches = Stream.of(WorkerPool.values())
                .map(workers -> new Search(workers, workers.grace(config)))
                .toList();
    }

    @Scheduled(
            every = "${phasewalk.lost-jobs.every}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    CompletionStage<Void> schedule() {
        return CompletableFuture.runAsync(this::search, thread);
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }

    private void search() {
        try {
            topics.createMissing();
            searches.forEach(Search::advance);
        } catch (RuntimeException e) {
            Log.debugf("The search for lost jobs will go on later: %s", e);
        }
    }

    private void resend(UUID id, Instant silentSince) {
        CampaignEntity campaign = campaigns.lock(id).orElseThrow();
        List<JobEntity> silent = campaign.state().isActive() ? jobs.silentSince(id, silentSince) : List.of();
        for (JobEntity job : silent) {
            if (undeliverable.failIfAlwaysDeadLettered(campaign, job)) {
                return;
            }
            job.heard();
            dispatcher.send(campaign, job);
            resent.increment();
        }
        if (!silent.isEmpty() && !campaign.isOnHardware()) {
            Log.warnf("Sent %d jobs again that were lost", silent.size());
        }
    }
}

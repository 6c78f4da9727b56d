package org.phasewalk.orchestrator.analysis;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignChanged;
import org.phasewalk.orchestrator.campaign.CampaignLog;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.database.Outage;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.orchestrator.job.Decomposition;
import org.phasewalk.orchestrator.job.Dispatcher;
import org.phasewalk.orchestrator.memory.Sizes;
import org.phasewalk.orchestrator.memory.Turns;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.request.Request;

/**
 * Acts on a campaign whose last job is done: adds the next round if its method has one, and otherwise stores its first
 * analysis. This happens apart from the report that finished it, so a long analysis holds up no other report, and a
 * large campaign has a lane of its own so that it holds up no small one. The due campaigns are found from the database,
 * so a crash in between loses nothing.
 */
@Singleton
class Finisher {

    private final Sql sql;
    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Analyst analyst;
    private final Analyses analyses;
    private final Decomposition decomposition;
    private final Dispatcher dispatcher;
    private final Turns turns;
    private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
    private final ExecutorService usualLane = lane(2);
    private final ExecutorService largeLane = lane(1);

    Finisher(
            Sql sql,
            Snapshots snapshots,
            Campaigns campaigns,
            Analyst analyst,
            Analyses analyses,
            Decomposition decomposition,
            Dispatcher dispatcher,
            Turns turns) {
        this.sql = sql;
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.analyst = analyst;
        this.analyses = analyses;
        this.decomposition = decomposition;
        this.dispatcher = dispatcher;
        this.turns = turns;
    }

    private static ExecutorService lane(int threads) {
        return new ThreadPoolExecutor(
                threads,
                threads,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                new ThreadPoolExecutor.DiscardPolicy());
    }

    void onCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) CampaignChanged change) {
        if (change.campaign().isMeasured()) {
            start(change.campaign());
        }
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void sweep() {
        try {
            QuarkusTransaction.requiringNew().call(campaigns::measured).forEach(this::start);
        } catch (RuntimeException e) {
            Log.debugf("The search for due analyses will go on later: %s", e);
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        usualLane.shutdown();
        largeLane.shutdown();
    }

    private void start(Campaign campaign) {
        UUID id = campaign.id();
        if (underWay.add(id)) {
            boolean large = Sizes.isLarge(campaign);
            (large ? largeLane : usualLane).execute(() -> CampaignLog.during(id, () -> attempt(id, large)));
        }
    }

    private void attempt(UUID id, boolean large) {
        try {
            turns.run(large, () -> finish(id));
        } catch (RuntimeException e) {
            Log.warnf("The analysis will be tried again: %s", e);
        } finally {
            underWay.remove(id);
        }
    }

    private void finish(UUID id) {
        try {
            snapshots.read(() -> decide(id)).ifPresent(change -> whileDue(id, change));
        } catch (RuntimeException e) {
            if (Outage.explains(e) || usualLane.isShutdown()) {
                throw e;
            }
            if (!(e instanceof InvalidRequestException)) {
                Log.error("The analysis failed", e);
            }
            String reason =
                    "every count is stored and can be analysed again, but the analysis failed: " + e.getMessage();
            whileDue(id, campaign -> dispatcher.fail(campaign, reason));
        }
    }

    /** The advisory lock only spares a second orchestrator the work; {@link #whileDue} decides who stores it. */
    private Optional<Consumer<Campaign>> decide(UUID id) {
        boolean ours =
                sql.one("select pg_try_advisory_xact_lock(2, ?) as ours", row -> row.flag("ours"), id.hashCode());
        Campaign seen = campaigns.findById(id);
        if (!ours || !seen.isMeasured()) {
            return Optional.empty();
        }
        Request request = analyst.request(seen, Analyst.AS_REQUESTED);
        List<List<PlannedCircuit>> round = analyst.nextRound(seen, request);
        Consumer<Campaign> change = round.isEmpty() ? completion(analyst.conclude(seen, request)) : continuation(round);
        // Another orchestrator may have added this round meanwhile, and it may even have run.
        return Optional.of(campaign -> {
            if (campaign.jobs() == seen.jobs()) {
                change.accept(campaign);
            }
        });
    }

    private Consumer<Campaign> completion(Analyst.Outcome outcome) {
        return campaign -> {
            analyses.store(campaign, Analyst.AS_REQUESTED, outcome);
            campaign.complete();
            Log.info("Completed");
        };
    }

    private Consumer<Campaign> continuation(List<List<PlannedCircuit>> round) {
        return campaign -> {
            decomposition.addPlanned(campaign, round);
            dispatcher.release(campaign);
        };
    }

    private void whileDue(UUID id, Consumer<Campaign> change) {
        QuarkusTransaction.requiringNew()
                .run(() -> campaigns.lock(id).filter(Campaign::isMeasured).ifPresent(change));
    }
}

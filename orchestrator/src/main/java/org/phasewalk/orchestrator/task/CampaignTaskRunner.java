package org.phasewalk.orchestrator.task;

import io.quarkus.arc.All;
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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.phasewalk.orchestrator.campaign.CampaignChanged;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.database.AdvisoryLocks;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.service.log.CampaignLogContext;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.stochastic.input.InvalidRequestException;

/**
 * Runs each campaign's due task. That happens apart from the report that made it due, so a long task holds up no other
 * report, and large tasks have a thread of their own, so they hold up no small one. What is due is found from the
 * database, so a crash loses nothing. A task that keeps crashing the orchestrator fails its campaign.
 */
@Singleton
class CampaignTaskRunner {
    /** After this many crashes a task runs alone, so that the tasks beside it do not share its blame. */
    private static final int CRASHES_BEFORE_ISOLATION = 2;

    private static final int MAX_CRASHES = 4;

    private final List<CampaignTask> tasks;
    private final ReadOnlyTransactions transactions;
    private final AdvisoryLocks locks;
    private final CampaignRepository campaigns;
    private final TaskCrashCounter crashCounter;
    private final WorkLimiter limiter;
    private final OutageClassifier outages;
    private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
    private final ExecutorService smallTasks = threads(2);
    private final ExecutorService largeTasks = threads(1);

    CampaignTaskRunner(
            @All List<CampaignTask> tasks,
            ReadOnlyTransactions transactions,
            AdvisoryLocks locks,
            CampaignRepository campaigns,
            TaskCrashCounter crashCounter,
            WorkLimiter limiter,
            OutageClassifier outages) {
        this.tasks = tasks;
        this.transactions = transactions;
        this.locks = locks;
        this.campaigns = campaigns;
        this.crashCounter = crashCounter;
        this.limiter = limiter;
        this.outages = outages;
    }

    private static ExecutorService threads(int count) {
        return new ThreadPoolExecutor(
                count, count, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new ThreadPoolExecutor.DiscardPolicy());
    }

    void onCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) CampaignChanged change) {
        startIfDue(change.campaign());
    }

    /** This runs on the runner's own threads, because slow clients could occupy all of Quarkus's. */
    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    CompletionStage<Void> sweep() {
        return CompletableFuture.runAsync(
                () -> {
                    try {
                        QuarkusTransaction.requiringNew()
                                .call(campaigns::awaitingTask)
                                .forEach(this::startIfDue);
                    } catch (RuntimeException e) {
                        Log.debugf("The search for due tasks will go on later: %s", e);
                    }
                },
                smallTasks);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        smallTasks.shutdown();
        largeTasks.shutdown();
    }

    private void startIfDue(CampaignEntity campaign) {
        for (CampaignTask task : tasks) {
            if (task.isDue(campaign) && underWay.add(campaign.id())) {
                start(task, campaign);
            }
        }
    }

    private void start(CampaignTask task, CampaignEntity campaign) {
        UUID id = campaign.id();
        var unused = CompletableFuture.supplyAsync(() -> heapShare(task, campaign), smallTasks)
                .thenCompose(share -> CompletableFuture.runAsync(
                        () -> CampaignLogContext.run(id, () -> limiter.run(share, () -> run(task, id))),
                        share == WorkLimiter.Share.SMALL ? smallTasks : largeTasks))
                .whenComplete((done, failure) -> {
                    underWay.remove(id);
                    if (failure != null) {
                        CampaignLogContext.run(id, () -> Log.warnf("A task will be tried again: %s", failure));
                    }
                });
    }

    private WorkLimiter.Share heapShare(CampaignTask task, CampaignEntity campaign) {
        return QuarkusTransaction.requiringNew()
                .call(() -> crashCounter.crashes(campaign.id()) >= CRASHES_BEFORE_ISOLATION
                        ? WorkLimiter.Share.WHOLE
                        : WorkLimiter.Share.of(task.isLarge(campaign)));
    }

    /** An {@link Error} that the JVM survives passes through here, and stays counted as a crash. */
    private void run(CampaignTask task, UUID id) {
        try {
            transactions.read(() -> prepare(task, id)).ifPresent(change -> storeIfDue(task, id, change));
        } catch (RuntimeException e) {
            if (smallTasks.isShutdown() || outages.isOutage(e)) {
                QuarkusTransaction.requiringNew().run(() -> crashCounter.clear(id));
                throw e;
            }
            if (!(e instanceof InvalidRequestException)) {
                Log.error("A task failed", e);
            }
            storeIfDue(task, id, campaign -> task.fail(campaign, String.valueOf(e.getMessage())));
        }
    }

    /** The advisory lock only spares a second orchestrator the work. {@link #storeIfDue} decides who stores it. */
    private Optional<Consumer<CampaignEntity>> prepare(CampaignTask task, UUID id) {
        boolean isOurs = locks.tryLockTask(id);
        CampaignEntity seen = campaigns.findById(id);
        if (!isOurs || !task.isDue(seen)) {
            return Optional.empty();
        }
        int crashes = crashCounter.crashes(id);
        if (crashes >= MAX_CRASHES) {
            return Optional.of(campaign -> task.fail(
                    campaign,
                    "the orchestrator crashed " + crashes + " times during it. The usual cause is too little memory;"
                            + " give the orchestrator more heap and retry"));
        }
        crashCounter.countInAdvance(id);
        return Optional.of(task.prepare(seen));
    }

    private void storeIfDue(CampaignTask task, UUID id, Consumer<CampaignEntity> change) {
        QuarkusTransaction.requiringNew().run(() -> {
            campaigns.lock(id).filter(task::isDue).ifPresent(change);
            crashCounter.clear(id);
        });
    }
}

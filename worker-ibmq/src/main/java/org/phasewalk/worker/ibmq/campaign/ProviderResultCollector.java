package org.phasewalk.worker.ibmq.campaign;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.microprofile.faulttolerance.Bulkhead;
import org.phasewalk.worker.ibmq.device.IbmCalibrationService;
import org.phasewalk.worker.ibmq.ledger.DeviceHistoryRepository;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Position;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository.Result;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.provider.ProviderJobMetrics;
import org.phasewalk.worker.ibmq.result.ProviderResult;
import org.phasewalk.worker.ibmq.result.PubShape;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Brings a provider job's counts and charge into the ledger. Every shot that ran is kept, wanted or not. */
@Singleton
class ProviderResultCollector {
    private static final int MAX_CONCURRENT_RESULTS = 2;
    private static final int RESULTS_PER_STATEMENT = 500;

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final DeviceHistoryRepository history;
    private final IbmJobClient client;
    private final IbmCalibrationService devices;
    private final ProviderFailureHandler failureHandler;
    private final IbmSettings settings;
    private final Counter shots;

    ProviderResultCollector(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            DeviceHistoryRepository history,
            IbmJobClient client,
            IbmCalibrationService devices,
            ProviderFailureHandler failureHandler,
            IbmSettings settings,
            MeterRegistry metrics) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.history = history;
        this.client = client;
        this.devices = devices;
        this.failureHandler = failureHandler;
        this.settings = settings;
        shots = metrics.counter("phasewalk.ibm.shots");
    }

    /** Records what a job that has ended has cost so far. */
    ProviderJobMetrics charge(ProviderJob job) {
        ProviderJobMetrics metrics = client.metrics(job.name());
        Double seconds = metrics.seconds();
        boolean neverRan = metrics.running() == null && metrics.finished() != null && job.cancelRequested();
        transactions.runLocked(job.campaign(), () -> {
            if (seconds != null && providerJobs.charge(job, seconds)) {
                jobs.markChanged(job.campaign(), job.jobs().subList(0, 1));
            }
            if (metrics.settled() || neverRan) {
                providerJobs.settle(job);
            }
        });
        return metrics;
    }

    /** Fetches and stores a completed job's result. All its counts are in the heap meanwhile, hence the bulkhead. */
    @Bulkhead(MAX_CONCURRENT_RESULTS)
    WaitReason collect(ProviderJob job) {
        ProviderJobMetrics metrics = charge(job);
        List<ExecutionSlot> slots = providerJobs.slots(job);
        ProviderResult result;
        try {
            result = client.result(job.name(), shapes(job, slots));
        } catch (ProviderException e) {
            return missing(job, e);
        }
        // IBM calls a job running long before the QPU takes it, so the result's own times are preferred.
        Instant started = result.startedAt()
                .orElse(requireNonNullElse(metrics.running(), requireNonNullElse(metrics.finished(), job.now())));
        LedgerExecutionRepository.Run run = new LedgerExecutionRepository.Run(
                job.campaign(), job.name(), devices.inForceAt(job.device(), started, job.fitFor()));
        List<Result> results = IntStream.range(0, slots.size())
                .mapToObj(position -> {
                    ProviderResult.Entry entry = result.executions().get(position);
                    return new Result(
                            slots.get(position), entry.tiles(), requireNonNullElse(entry.startedAt(), started));
                })
                .toList();
        if (transactions.callLocked(job.campaign(), () -> store(job, run, results))) {
            long total = results.stream().mapToLong(Result::shots).sum();
            Log.infof("Stored %d shots of provider job %s", total, job.name());
            shots.increment((double) total);
        }
        return WaitReason.NOTHING;
    }

    private static List<PubShape> shapes(ProviderJob job, List<ExecutionSlot> slots) {
        List<PubShape> shapes = new ArrayList<>();
        int first = 0;
        for (int rows : job.sweeps().isEmpty() ? Collections.nCopies(slots.size(), 1) : job.sweeps()) {
            shapes.add(new PubShape(rows, job.shots(), slots.get(first).bits(), job.tiles()));
            first += rows;
        }
        return shapes;
    }

    /** Returns false, and stores nothing, if another worker has stored the result already. */
    private boolean store(ProviderJob job, LedgerExecutionRepository.Run run, List<Result> results) {
        if (!providerJobs.move(job, State.ENDED)) {
            return false;
        }
        jobs.markChanged(job.campaign(), job.jobs());
        if (results.stream().allMatch(result -> result.shots() == job.shots())) {
            history.markRanWhole(job);
            if (history.isMostlyOverhead(job)) {
                campaigns.countSmallJob(job.campaign(), results.size());
            }
        }
        for (int from = 0; from < results.size(); from += RESULTS_PER_STATEMENT) {
            storeResults(job, run, results.subList(from, Math.min(results.size(), from + RESULTS_PER_STATEMENT)));
        }
        jobs.completeIfMeasured(job.campaign(), job.jobs());
        failureHandler.runAgain(job, "provider job " + job.name() + " did not run all its shots");
        return true;
    }

    /** Counts that fall short of an execution, or repeat one, are kept as an execution beyond the plan. */
    private void storeResults(ProviderJob job, LedgerExecutionRepository.Run run, List<Result> results) {
        Set<Position> planned = executions.fill(
                run,
                results.stream().filter(result -> result.shots() >= job.shots()).toList());
        for (Result result : results) {
            if (!planned.contains(Position.of(result.slot())) && result.shots() > 0) {
                executions.addExtra(run, result);
            }
        }
    }

    /** Fails the campaign once a result has been missing for too long, so that only a retry can pay for it again. */
    WaitReason missing(ProviderJob job, ProviderException cause) {
        String problem = "the result of provider job " + job.name() + " is missing: " + cause.reason();
        if (job.state() == State.ACCEPTED && providerJobs.markMissing(job).compareTo(settings.resultPatience()) > 0) {
            transactions.runLocked(job.campaign(), () -> {
                if (providerJobs.move(job, State.LOST)) {
                    failureHandler.giveUp(
                            job, problem + "; a retry asks for it once more, and then runs its executions again");
                }
            });
        }
        return WaitReason.obstacle(problem);
    }
}

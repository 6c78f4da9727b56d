package org.phasewalk.worker.ibmq.campaign;

import static java.util.Objects.requireNonNull;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.faulttolerance.Bulkhead;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.worker.ibmq.device.IbmCalibrationService;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.packing.ExecutionBatch;
import org.phasewalk.worker.ibmq.packing.ExecutionPack;
import org.phasewalk.worker.ibmq.provider.IbmDeviceClient;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Decides whether a campaign may send a provider job now, and what goes into it. */
@Singleton
class ProviderJobPlanner {
    private static final int MAX_CONCURRENT_PACKS = 2;
    private static final WaitReason RECOMPILING = WaitReason.pacing("waiting for the circuits to be compiled again");

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final IbmDeviceClient deviceClient;
    private final IbmJobClient jobClient;
    private final IbmCalibrationService devices;
    private final ProviderJobSubmitter submitter;
    private final ProviderFailureHandler failureHandler;
    private final IbmSettings settings;

    ProviderJobPlanner(
            LedgerTransactions transactions,
            LedgerCampaignRepository campaigns,
            LedgerJobRepository jobs,
            LedgerExecutionRepository executions,
            ProviderJobRepository providerJobs,
            IbmDeviceClient deviceClient,
            IbmJobClient jobClient,
            IbmCalibrationService devices,
            ProviderJobSubmitter submitter,
            ProviderFailureHandler failureHandler,
            IbmSettings settings) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.deviceClient = deviceClient;
        this.jobClient = jobClient;
        this.devices = devices;
        this.submitter = submitter;
        this.failureHandler = failureHandler;
        this.settings = settings;
    }

    WaitReason sendNext(LedgerCampaign campaign) {
        UUID id = campaign.id();
        if (campaign.intent() != Control.Intent.RUN || providerJobs.countPending(id) >= settings.maxPending()) {
            return WaitReason.NOTHING;
        }
        List<Integer> numbers = jobs.sendable(id);
        if (numbers.isEmpty()) {
            return WaitReason.NOTHING;
        }
        if (jobs.any(id, Status.UNFIT)) {
            return RECOMPILING;
        }
        if (campaign.heldFor() != null) {
            return WaitReason.obstacle(campaign.heldFor());
        }
        if (campaign.receivedAt().plus(settings.gatherTime()).isAfter(campaign.now())) {
            return ProviderJobSubmitter.PREPARING;
        }
        if (!submitter.hasSlot()) {
            return ProviderJobSubmitter.NO_SLOT;
        }
        return packAndSend(campaign, numbers);
    }

    /** The jobs and the request of up to 16 MB are in the heap until IBM has answered, hence the bulkhead. */
    @Bulkhead(MAX_CONCURRENT_PACKS)
    WaitReason packAndSend(LedgerCampaign campaign, List<Integer> numbers) {
        return jobs.message(campaign.id(), numbers.get(0))
                .map(first -> sendToDevice(campaign, first, numbers))
                .orElse(WaitReason.NOTHING);
    }

    private WaitReason sendToDevice(LedgerCampaign campaign, Job first, List<Integer> numbers) {
        String device = requireNonNull(first.device());
        String outage;
        try {
            outage = deviceClient.status(device).outage();
        } catch (ProviderException e) {
            if (e.isDenial() && e.status() == 404) {
                return fail(campaign, "the IBM instance does not have the device " + device + ": " + e.reason());
            }
            throw e;
        }
        if (outage != null) {
            return WaitReason.outage(device, outage);
        }
        ProviderJobRepository.Tally tally = providerJobs.tally(campaign.id());
        int shots = first.shotsPerExecution();
        long room = Math.min(settings.maxExecutions(), Math.max(1, settings.maxShots() / shots));
        room = campaign.maxExecutions() == null ? room : Math.min(room, campaign.maxExecutions());
        if (campaign.budgetShots() != null) {
            room = Math.min(room, (campaign.budgetShots() - executions.committedShots(campaign.id())) / shots);
            if (room <= 0) {
                return stopAtBudget(campaign, campaign.budgetShots() + " shots");
            }
        }
        Calibration calibration = devices.recent(device);
        Iterator<ExecutionBatch> batches = numbers.stream()
                .flatMap(number -> batch(campaign.id(), number, calibration).stream())
                .iterator();
        ExecutionPack pack = ExecutionPack.of(batches, room);
        return pack.isEmpty()
                ? fail(campaign, "one execution is larger or longer than a provider job may be")
                : sendWithinBudget(campaign, device, pack, tally);
    }

    private Optional<ExecutionBatch> batch(UUID campaign, int number, Calibration calibration) {
        Map<Integer, List<Integer>> free = executions.free(campaign, number);
        return jobs.message(campaign, number).map(job -> ExecutionBatch.of(job, free, calibration));
    }

    /**
     * Sends as much of a pack as the budget and the plan allow. Unfinished provider jobs usually cost less than is set
     * aside for them, so a pack that does not fit waits for their charges before it is made smaller.
     */
    private WaitReason sendWithinBudget(
            LedgerCampaign campaign, String device, ExecutionPack full, ProviderJobRepository.Tally tally) {
        ProviderJobRepository.Spending spending = providerJobs.spending(campaign.id());
        double budget = campaign.budgetSeconds() == null
                ? Double.POSITIVE_INFINITY
                : campaign.budgetSeconds() - spending.committed();
        if (!full.isWellWithin(budget) && spending.mayFall()) {
            return WaitReason.pacing("waiting for IBM's final charges, to keep within the budget");
        }
        if (full.within(budget).isEmpty()) {
            return stopAtBudget(campaign, campaign.budgetSeconds() + " QPU seconds");
        }
        double pending = providerJobs.pendingSeconds();
        double left = jobClient.secondsLeft();
        if (left > 0 && pending > 0 && !full.isWellWithin(left - pending)) {
            return WaitReason.pacing("waiting for earlier provider jobs, to keep within the plan of the IBM instance");
        }
        double allowed = Math.min(budget, left - pending);
        ExecutionPack pack = full.within(allowed);
        // Another turn may create a provider job meanwhile, and so take shots or seconds that were counted on here.
        BooleanSupplier stillAffordable = () -> {
            ProviderJobRepository.Tally now = providerJobs.tally(campaign.id());
            return now.ofCampaign() == tally.ofCampaign() && (Double.isInfinite(left) || now.ofAll() == tally.ofAll());
        };
        return pack.isEmpty()
                ? WaitReason.obstacle(String.format(
                        Locale.ROOT,
                        "%s (%.0f s are left, and the next provider job needs %.0f s)",
                        WaitReason.exhaustedPlan().reason(),
                        Math.floor(left),
                        full.minSeconds()))
                : sendIfFit(campaign, device, pack, pack.cost(campaign.overruns(), allowed), stillAffordable);
    }

    private WaitReason sendIfFit(
            LedgerCampaign campaign, String device, ExecutionPack pack, int cost, BooleanSupplier stillAffordable) {
        Calibration now = devices.current(device);
        if (pack.shotsPerExecution() > now.device().maxShots()) {
            return fail(
                    campaign,
                    device + " now runs at most " + now.device().maxShots() + " shots in an execution, not "
                            + pack.shotsPerExecution());
        }
        for (ExecutionBatch batch : pack.batches()) {
            Optional<String> problem = batch.circuits().stream()
                    .flatMap(circuit -> Fitness.problem(circuit, now).stream())
                    .findFirst();
            if (problem.isPresent()) {
                Log.warnf("Job %d needs compiling again: %s", batch.job().number(), problem.get());
                transactions.runLocked(campaign.id(), () -> jobs.markUnfit(batch.job(), problem.get(), now.id()));
                return RECOMPILING;
            }
        }
        return submitter.submit(campaign, pack, now, cost, stillAffordable);
    }

    /** Fails the campaign once its provider jobs have finished, so that it has all the counts that were paid for. */
    private WaitReason stopAtBudget(LedgerCampaign campaign, String budget) {
        return providerJobs.countPending(campaign.id()) > 0
                ? WaitReason.NOTHING
                : fail(campaign, "the budget of " + budget + " is spent; retry with a higher budget to run the rest");
    }

    /** A retry that came during this turn may have removed the cause, as a higher budget does, so it is left to the next turn. */
    private WaitReason fail(LedgerCampaign campaign, String reason) {
        transactions.runLocked(campaign.id(), () -> {
            if (campaigns.get(campaign.id()).hasSameOrders(campaign)) {
                failureHandler.fail(campaign.id(), reason);
            }
        });
        return WaitReason.NOTHING;
    }
}

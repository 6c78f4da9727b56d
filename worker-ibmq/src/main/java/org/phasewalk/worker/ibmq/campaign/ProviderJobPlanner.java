package org.phasewalk.worker.ibmq.campaign;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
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
import org.phasewalk.worker.ibmq.ledger.DeviceHistoryRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaign;
import org.phasewalk.worker.ibmq.ledger.LedgerCampaignRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerExecutionRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerJobRepository;
import org.phasewalk.worker.ibmq.ledger.LedgerTransactions;
import org.phasewalk.worker.ibmq.ledger.ProviderJobRepository;
import org.phasewalk.worker.ibmq.packing.ExecutionBatch;
import org.phasewalk.worker.ibmq.packing.ExecutionPack;
import org.phasewalk.worker.ibmq.packing.JobVariants;
import org.phasewalk.worker.ibmq.packing.PackingTerms;
import org.phasewalk.worker.ibmq.provider.IbmJobClient;
import org.phasewalk.worker.ibmq.settings.IbmSettings;

/** Decides whether a campaign may send a provider job now, and what goes into it. */
@Singleton
class ProviderJobPlanner {
    private static final int MAX_CONCURRENT_PACKS = 2;

    /** A device whose name starts so takes nothing from the plan. */
    private static final String MOCK = "mock_";

    private static final WaitReason RECOMPILING = WaitReason.pacing("waiting for the circuits to be compiled again");

    /** What could be sent to one device, and as much of it as a provider job holds. */
    private record Candidate(String device, int queueLength, PackOffer offer, ExecutionPack full) {}

    private final LedgerTransactions transactions;
    private final LedgerCampaignRepository campaigns;
    private final LedgerJobRepository jobs;
    private final LedgerExecutionRepository executions;
    private final ProviderJobRepository providerJobs;
    private final DeviceHistoryRepository history;
    private final DeviceSelector selector;
    private final ProviderBatches batches;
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
            DeviceHistoryRepository history,
            DeviceSelector selector,
            ProviderBatches batches,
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
        this.history = history;
        this.selector = selector;
        this.batches = batches;
        this.jobClient = jobClient;
        this.devices = devices;
        this.submitter = submitter;
        this.failureHandler = failureHandler;
        this.settings = settings;
    }

    WaitReason sendNext(LedgerCampaign campaign) {
        UUID id = campaign.id();
        if (campaign.intent() != Control.Intent.RUN
                || providerJobs.countPending(id)
                        >= settings.maxPending()
                                * Math.max(1, campaign.devices().size())) {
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
        List<Job.Variant> variants = JobVariants.of(first);
        DeviceSelector.Survey survey =
                selector.survey(variants.stream().map(Job.Variant::device).toList());
        if (survey.unknown() != null) {
            return fail(campaign, survey.unknown());
        }
        DeviceShares shares = selector.shares(campaign.id(), variants, survey);
        if (shares.weights().isEmpty()) {
            return survey.queues().isEmpty() ? survey.obstacle() : WaitReason.NOTHING;
        }
        ProviderJobRepository.Tally tally = providerJobs.tally(campaign.id());
        long room = room(campaign, first.shotsPerExecution());
        if (room <= 0) {
            return stopAtBudget(campaign, campaign.budgetShots() + " shots");
        }
        String device = PackOffer.deviceFor(first, shares, executions);
        PackingTerms terms =
                new PackingTerms(devices.recent(device), history.extraSecondsPerShot(device), settings.sweeps());
        PackOffer offer = new PackOffer(jobs, executions, campaign.id(), numbers, shares, terms);
        ExecutionPack pack = ExecutionPack.of(offer, room);
        if (pack.batches().isEmpty()) {
            return ProviderJobSubmitter.PREPARING;
        }
        return pack.isEmpty()
                ? fail(campaign, "one execution is larger or longer than a provider job may be")
                : sendWithinBudget(
                        campaign, new Candidate(device, survey.queues().getOrDefault(device, 0), offer, pack), tally);
    }

    /** The most executions of so many shots that the next provider job may have. Only a budget can leave none. */
    private long room(LedgerCampaign campaign, int shots) {
        long room = Math.min(settings.maxExecutions(), Math.max(1, settings.maxShots() / shots));
        room = settings.sweeps() ? room : Math.min(room, settings.maxPubs());
        room = campaign.maxExecutions() == null ? room : Math.min(room, campaign.maxExecutions());
        if (campaign.budgetShots() == null) {
            return room;
        }
        // The repeats are read first, so that a job that is stored in between is counted twice and not missed.
        long committed = providerJobs.pendingRepeatedShots(campaign.id()) + executions.committedShots(campaign.id());
        return Math.min(room, (campaign.budgetShots() - committed) / shots);
    }

    /**
     * Sends as much of a pack as the budget and the plan allow. Unfinished provider jobs usually cost less than is set
     * aside for them, so a pack that does not fit waits for their charges before it is made smaller.
     */
    private WaitReason sendWithinBudget(
            LedgerCampaign campaign, Candidate candidate, ProviderJobRepository.Tally tally) {
        ExecutionPack full = candidate.full();
        ProviderJobRepository.Spending spending = providerJobs.spending(campaign.id());
        double budget = campaign.budgetSeconds() == null
                ? Double.POSITIVE_INFINITY
                : campaign.budgetSeconds() - spending.committed();
        if (!full.isWellWithin(budget) && spending.mayFall()) {
            return WaitReason.pacing("waiting for IBM's final charges, to keep within the budget");
        }
        if (budget < full.minSeconds()) {
            return stopAtBudget(campaign, campaign.budgetSeconds() + " QPU seconds");
        }
        double pending = providerJobs.pendingSeconds();
        double left = candidate.device().startsWith(MOCK) ? Double.POSITIVE_INFINITY : jobClient.secondsLeft();
        if (left > 0 && pending > 0 && !full.isWellWithin(left - pending)) {
            return WaitReason.pacing("waiting for earlier provider jobs, to keep within the plan of the IBM instance");
        }
        double allowed = Math.min(budget, left - pending);
        ExecutionPack pack = full.within(allowed, candidate.offer());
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
                : sendIfFit(campaign, candidate, pack, pack.cost(campaign.overruns(), allowed), stillAffordable);
    }

    private WaitReason sendIfFit(
            LedgerCampaign campaign,
            Candidate candidate,
            ExecutionPack pack,
            int cost,
            BooleanSupplier stillAffordable) {
        String device = candidate.device();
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
        String batch = batches.next(campaign, device, !pack.last() && candidate.queueLength() > 0)
                .orElse(null);
        WaitReason wait =
                submitter.submit(campaign, new ProviderJobSubmitter.Order(pack, now, cost, batch), stillAffordable);
        batches.closeIfIdle(campaign.id(), device, batch);
        return wait;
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

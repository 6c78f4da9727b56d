package org.phasewalk.worker.ibmq.campaign;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.schema.Control;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.JobReport.Status;
import org.phasewalk.worker.ibmq.device.Devices;
import org.phasewalk.worker.ibmq.ledger.Campaign;
import org.phasewalk.worker.ibmq.ledger.Executions;
import org.phasewalk.worker.ibmq.ledger.Jobs;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;
import org.phasewalk.worker.ibmq.packing.Batch;
import org.phasewalk.worker.ibmq.packing.Pack;
import org.phasewalk.worker.ibmq.provider.DeviceClient;
import org.phasewalk.worker.ibmq.provider.JobClient;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.Settings;

/** Decides whether a campaign may send a provider job now, and what goes into it. */
@Singleton
class Sender {
    private static final Wait RECOMPILING = Wait.pacing("waiting for the circuits to be compiled again");

    private final Ledger ledger;
    private final Jobs jobs;
    private final Executions executions;
    private final ProviderJobs providerJobs;
    private final DeviceClient deviceClient;
    private final JobClient jobClient;
    private final Devices devices;
    private final Submission submission;
    private final Setbacks setbacks;
    private final Settings settings;

    Sender(
            Ledger ledger,
            Jobs jobs,
            Executions executions,
            ProviderJobs providerJobs,
            DeviceClient deviceClient,
            JobClient jobClient,
            Devices devices,
            Submission submission,
            Setbacks setbacks,
            Settings settings) {
        this.ledger = ledger;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.deviceClient = deviceClient;
        this.jobClient = jobClient;
        this.devices = devices;
        this.submission = submission;
        this.setbacks = setbacks;
        this.settings = settings;
    }

    Wait sendNext(Campaign campaign) {
        UUID id = campaign.id();
        if (campaign.intent() != Control.Intent.RUN || providerJobs.countPending(id) >= settings.maxPending()) {
            return Wait.NOTHING;
        }
        List<Integer> numbers = jobs.sendable(id);
        if (numbers.isEmpty()) {
            return Wait.NOTHING;
        }
        if (jobs.any(id, Status.UNFIT)) {
            return RECOMPILING;
        }
        if (campaign.heldFor() != null) {
            return Wait.obstacle(campaign.heldFor());
        }
        if (campaign.receivedAt().plus(settings.gatherTime()).isAfter(campaign.now())) {
            return Wait.pacing("preparing a provider job");
        }
        if (!submission.hasSlot()) {
            return Submission.NO_SLOT;
        }
        return jobs.message(id, numbers.get(0))
                .map(first -> sendToDevice(campaign, first, numbers))
                .orElse(Wait.NOTHING);
    }

    private Wait sendToDevice(Campaign campaign, Job first, List<Integer> numbers) {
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
            return Wait.outage(device, outage);
        }
        int shots = first.shotsPerExecution();
        long room = Math.min(settings.maxExecutions(), Math.max(1, settings.maxShots() / shots));
        room = campaign.mostExecutions() == null ? room : Math.min(room, campaign.mostExecutions());
        if (campaign.budgetShots() != null) {
            room = Math.min(room, (campaign.budgetShots() - executions.committedShots(campaign.id())) / shots);
            if (room <= 0) {
                return stopAtBudget(campaign, campaign.budgetShots() + " shots");
            }
        }
        Calibration calibration = devices.recent(device);
        Iterator<Batch> batches = numbers.stream()
                .flatMap(number -> batch(campaign.id(), number, calibration).stream())
                .iterator();
        Pack pack = Pack.of(batches, room);
        return pack.isEmpty()
                ? fail(campaign, "one execution is larger or longer than a provider job may be")
                : sendWithinMeans(campaign, device, pack);
    }

    private Optional<Batch> batch(UUID campaign, int number, Calibration calibration) {
        Map<Integer, List<Integer>> free = executions.free(campaign, number).stream()
                .collect(toMap(Executions.Free::circuit, Executions.Free::indices));
        return jobs.message(campaign, number).map(job -> Batch.of(job, free, calibration));
    }

    /** Seconds set aside for unfinished jobs mostly come back, so a pack waits for them before it is cut down. */
    private Wait sendWithinMeans(Campaign campaign, String device, Pack full) {
        ProviderJobs.Spending spending = providerJobs.spending(campaign.id());
        double budget = campaign.budgetSeconds() == null
                ? Double.POSITIVE_INFINITY
                : campaign.budgetSeconds() - spending.committed();
        if (!full.isWellWithin(budget) && spending.mayFall()) {
            return Wait.pacing("waiting for IBM's final charges, to keep within the budget");
        }
        if (full.within(budget).isEmpty()) {
            return stopAtBudget(campaign, campaign.budgetSeconds() + " QPU seconds");
        }
        double pending = providerJobs.pendingSeconds();
        double left = jobClient.secondsLeft();
        if (left > 0 && pending > 0 && !full.isWellWithin(left - pending)) {
            return Wait.pacing("waiting for earlier provider jobs, to keep within the plan of the IBM instance");
        }
        double allowed = Math.min(budget, left - pending);
        Pack pack = full.within(allowed);
        return pack.isEmpty()
                ? Wait.obstacle(String.format(
                        Locale.ROOT,
                        "%s (%.0f s are left, and the next provider job needs %.0f s)",
                        Wait.exhaustedPlan().reason(),
                        Math.floor(left),
                        full.leastSeconds()))
                : sendIfFit(campaign, device, pack, pack.cost(campaign.overruns(), allowed));
    }

    private Wait sendIfFit(Campaign campaign, String device, Pack pack, int cost) {
        Calibration now = devices.current(device);
        if (pack.shotsPerExecution() > now.device().maxShots()) {
            return fail(
                    campaign,
                    device + " now runs at most " + now.device().maxShots() + " shots in an execution, not "
                            + pack.shotsPerExecution());
        }
        for (Batch batch : pack.batches()) {
            Optional<String> problem = batch.circuits().stream()
                    .flatMap(circuit -> Fitness.problem(circuit, now).stream())
                    .findFirst();
            if (problem.isPresent()) {
                Log.warnf("Job %d needs compiling again: %s", batch.job().number(), problem.get());
                ledger.change(campaign.id(), () -> jobs.markUnfit(batch.job(), problem.get(), now.id()));
                return RECOMPILING;
            }
        }
        return submission.submit(campaign, pack, now, cost);
    }

    /** What is under way finishes first, so that the failed campaign has everything that was paid for. */
    private Wait stopAtBudget(Campaign campaign, String budget) {
        return providerJobs.countPending(campaign.id()) > 0
                ? Wait.NOTHING
                : fail(campaign, "the budget of " + budget + " is spent; retry with a higher budget to run the rest");
    }

    private Wait fail(Campaign campaign, String reason) {
        ledger.change(campaign.id(), () -> setbacks.fail(campaign.id(), reason));
        return Wait.NOTHING;
    }
}

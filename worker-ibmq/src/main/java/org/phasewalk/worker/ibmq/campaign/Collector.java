package org.phasewalk.worker.ibmq.campaign;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.worker.ibmq.device.Devices;
import org.phasewalk.worker.ibmq.ledger.Executions;
import org.phasewalk.worker.ibmq.ledger.Jobs;
import org.phasewalk.worker.ibmq.ledger.Ledger;
import org.phasewalk.worker.ibmq.ledger.ProviderJob;
import org.phasewalk.worker.ibmq.ledger.ProviderJob.State;
import org.phasewalk.worker.ibmq.ledger.ProviderJobs;
import org.phasewalk.worker.ibmq.ledger.Slot;
import org.phasewalk.worker.ibmq.provider.JobClient;
import org.phasewalk.worker.ibmq.provider.JobMetrics;
import org.phasewalk.worker.ibmq.provider.ProviderException;
import org.phasewalk.worker.ibmq.settings.Settings;

/** Brings a provider job's counts and charge into the ledger. Every shot that ran is kept, wanted or not. */
@Singleton
class Collector {
    private final Ledger ledger;
    private final Jobs jobs;
    private final Executions executions;
    private final ProviderJobs providerJobs;
    private final JobClient client;
    private final Devices devices;
    private final Setbacks setbacks;
    private final Settings settings;
    private final Counter shots;

    Collector(
            Ledger ledger,
            Jobs jobs,
            Executions executions,
            ProviderJobs providerJobs,
            JobClient client,
            Devices devices,
            Setbacks setbacks,
            Settings settings,
            MeterRegistry metrics) {
        this.ledger = ledger;
        this.jobs = jobs;
        this.executions = executions;
        this.providerJobs = providerJobs;
        this.client = client;
        this.devices = devices;
        this.setbacks = setbacks;
        this.settings = settings;
        shots = metrics.counter("phasewalk.ibm.shots");
    }

    /** Records what a job that has ended has cost so far. */
    JobMetrics charge(ProviderJob job) {
        JobMetrics metrics = client.metrics(job.name());
        Double seconds = metrics.seconds();
        boolean neverRan = metrics.running() == null && metrics.finished() != null && job.cancelRequested();
        ledger.change(job.campaign(), () -> {
            if (seconds != null && providerJobs.charge(job, seconds)) {
                jobs.touch(job.campaign(), job.jobs().subList(0, 1));
            }
            if (metrics.settled() || neverRan) {
                providerJobs.settle(job);
            }
        });
        return metrics;
    }

    Wait collect(ProviderJob job) {
        JobMetrics metrics = charge(job);
        List<Slot> slots = providerJobs.slots(job);
        List<Counts> counts;
        try {
            counts = client.result(job.name(), slots.stream().map(Slot::bits).toList());
        } catch (ProviderException e) {
            return missing(job, e);
        }
        Instant started = requireNonNullElse(metrics.running(), requireNonNullElse(metrics.finished(), job.now()));
        Executions.Run run = new Executions.Run(
                job.campaign(), job.name(), devices.inForceAt(job.device(), started, job.fitFor()), started);
        if (ledger.decide(job.campaign(), () -> store(job, run, slots, counts))) {
            long total = counts.stream().mapToLong(Counts::shots).sum();
            Log.infof("Stored %d shots of provider job %s", total, job.name());
            shots.increment((double) total);
        }
        return Wait.NOTHING;
    }

    /** Counts that fall short of an execution, or repeat one, are kept as an execution beyond the plan. */
    private boolean store(ProviderJob job, Executions.Run run, List<Slot> slots, List<Counts> counts) {
        if (!providerJobs.move(job, State.ENDED)) {
            return false;
        }
        jobs.touch(job.campaign(), job.jobs());
        for (int position = 0; position < slots.size(); position++) {
            Counts measured = counts.get(position);
            boolean planned = measured.shots() >= job.shots() && executions.fill(run, slots.get(position), measured);
            if (!planned && measured.shots() > 0) {
                executions.addExtra(run, slots.get(position), measured);
            }
        }
        jobs.completeIfMeasured(job.campaign(), job.jobs());
        setbacks.runAgain(job, "provider job " + job.name() + " did not run all its shots");
        return true;
    }

    /** What was paid for is never bought again without the owner's word: past its patience, the campaign fails. */
    Wait missing(ProviderJob job, ProviderException cause) {
        String problem = "the result of provider job " + job.name() + " is missing: " + cause.reason();
        if (job.state() == State.ACCEPTED && providerJobs.missing(job).compareTo(settings.resultPatience()) > 0) {
            ledger.change(job.campaign(), () -> {
                if (providerJobs.move(job, State.LOST)) {
                    setbacks.giveUp(
                            job, problem + "; a retry asks for it once more, and then runs its executions again");
                }
            });
        }
        return Wait.obstacle(problem);
    }
}

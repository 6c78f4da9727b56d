package org.phasewalk.standin;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;

/** Takes jobs from the queue, runs them under the calibration in force, and charges for them. It runs on one thread. */
final class SimulatedQpu {
    private static final long MAX_SHOTS = 10_000_000;

    /** The largest job of OpenQASM that is on record as having run. */
    private static final int MAX_PUBS = 100;

    private final Options options;
    private final StandInDeviceRegistry registry;
    private final StandInJobQueue queue;
    private final StandInBatches batches;
    private final StandInAccount account;
    private final FaultInjector faults;
    private long jobsRun;

    SimulatedQpu(
            Options options,
            StandInDeviceRegistry registry,
            StandInJobQueue queue,
            StandInBatches batches,
            StandInAccount account,
            FaultInjector faults) {
        this.options = options;
        this.registry = registry;
        this.queue = queue;
        this.batches = batches;
        this.account = account;
        this.faults = faults;
    }

    void runWhatIsDue() {
        for (StandInJob job : queue.all()) {
            if (job.isPending()) {
                registry.find(job.request().backend())
                        .ifPresentOrElse(
                                device -> runIfDue(job, device),
                                () -> job.end(
                                        "Cancelled",
                                        StandInException.ofJob(1007, "The backend has been retired."),
                                        List.of(),
                                        0));
            }
        }
    }

    private void runIfDue(StandInJob job, StandInDevice device) {
        String batch = job.request().batch();
        if (batches.hasExpired(batch)) {
            job.end("Failed", StandInException.ofJob(1217, "The session has been closed."), List.of(), 0);
            return;
        }
        Instant now = Instant.now();
        boolean due = batches.hasStarted(batch)
                || job.created().plus(options.queueTime).isBefore(now);
        if (due && device.isWorking() && secondsLeft(device) > 0 && job.start(now)) {
            batches.start(batch);
            try {
                run(job, device, faults.trigger(Fault.LATE_START) ? device.recalibrate() : device.before(now));
            } catch (StandInException e) {
                end(job, device, "Failed", e, StandInTariff.SECONDS_PER_JOB);
            } catch (RuntimeException e) {
                end(
                        job,
                        device,
                        "Failed",
                        StandInException.ofJob(1002, "The stand-in cannot simulate the job: " + e),
                        0);
            }
        }
    }

    private void run(StandInJob job, StandInDevice device, Snapshot snapshot) {
        List<StandInJobRequest.Pub> pubs = job.request().pubs();
        failIfAskedOrTooLarge(pubs);
        IsaCircuitValidator validator = new IsaCircuitValidator(snapshot.configuration());
        StandInTariff tariff = new StandInTariff(snapshot, device.unlistedSecondsPerShot());
        Map<String, LoadedCircuit> circuits = new HashMap<>();
        Function<StandInJobRequest.Pub, LoadedCircuit> loader =
                pub -> circuits.computeIfAbsent(pub.qasm(), qasm -> new LoadedCircuit(qasm, validator));
        double seconds = StandInTariff.bill(pubs.stream()
                .mapToDouble(pub -> (double) pub.totalShots()
                        * tariff.secondsPerShot(loader.apply(pub).circuit()))
                .sum());
        int cost = job.request().cost();
        if (seconds > secondsLeft(device)) {
            end(
                    job,
                    device,
                    "Cancelled",
                    StandInException.ofJob(4317, "The instance reached its usage limit."),
                    account.secondsLeft());
        } else if (seconds > cost || faults.trigger(Fault.SLOW_JOB)) {
            end(
                    job,
                    device,
                    "Cancelled",
                    StandInException.ofJob(1305, "The job ran longer than its maximum execution time."),
                    cost);
        } else {
            PubSampler sampler = new PubSampler(options, CalibrationReader.read(snapshot), device.isMock(), jobsRun++);
            List<PubOutcome> outcomes = new ArrayList<>();
            for (StandInJobRequest.Pub pub : pubs) {
                outcomes.add(
                        sampler.sample(loader.apply(pub), pub, outcomes.isEmpty() ? shotsOfFirst(pub) : pub.shots()));
            }
            if (job.end("Completed", null, outcomes, seconds)) {
                charge(device, seconds);
            }
        }
    }

    private void failIfAskedOrTooLarge(List<StandInJobRequest.Pub> pubs) {
        if (faults.trigger(Fault.FAILED_JOB)) {
            throw StandInException.ofJob(9701, "A temporary internal error occurred.");
        }
        if (faults.trigger(Fault.REJECTED_JOB)) {
            throw StandInException.ofJob(1506, "The OpenQASM could not be loaded.");
        }
        if (faults.trigger(Fault.OVERSIZED_JOB)
                || pubs.stream().mapToLong(StandInJobRequest.Pub::totalShots).sum() > MAX_SHOTS) {
            throw StandInException.ofJob(1520, "The job exceeds a limit of the system.");
        }
        if (faults.trigger(Fault.CONTROL_MEMORY)) {
            throw StandInException.ofJob(6073, "The job exceeds the memory of the control electronics.");
        }
        if (faults.trigger(Fault.TOO_MANY_PUBS) || pubs.size() > MAX_PUBS) {
            throw StandInException.ofJob(1336, "The job is too large to be prepared.");
        }
        if (faults.trigger(Fault.TOO_MANY_CIRCUITS)) {
            throw StandInException.ofJob(6053, "The job could not be loaded onto the device.");
        }
    }

    private int shotsOfFirst(StandInJobRequest.Pub pub) {
        if (faults.trigger(Fault.FAILED_EXECUTION)) {
            return 0;
        }
        return faults.trigger(Fault.SHORT_EXECUTION) ? pub.shots() / 2 : pub.shots();
    }

    private void end(StandInJob job, StandInDevice device, String status, StandInException reason, double seconds) {
        if (job.end(status, reason, List.of(), seconds)) {
            charge(device, seconds);
        }
    }

    /** A mock device reports its usage, and takes nothing from the plan. */
    private void charge(StandInDevice device, double seconds) {
        account.charge(device.isMock() ? 0 : seconds);
    }

    private double secondsLeft(StandInDevice device) {
        return device.isMock() ? Double.POSITIVE_INFINITY : account.secondsLeft();
    }
}

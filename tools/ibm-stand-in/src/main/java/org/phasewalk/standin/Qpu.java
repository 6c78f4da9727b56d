package org.phasewalk.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.Simulator;

/** Takes jobs from the queue and simulates them under the calibration in force. It runs on one thread. */
final class Qpu {
    private static final double OVERHEAD_SECONDS = 2;
    private static final long MOST_SHOTS = 10_000_000;

    private final Options options;
    private final Fleet fleet;
    private final JobQueue queue;
    private final Account account;
    private final Faults faults;
    private final Map<UUID, Integer> runsOfText = new HashMap<>();

    Qpu(Options options, Fleet fleet, JobQueue queue, Account account, Faults faults) {
        this.options = options;
        this.fleet = fleet;
        this.queue = queue;
        this.account = account;
        this.faults = faults;
    }

    void runWhatIsDue() {
        for (QueuedJob job : queue.all()) {
            StandInDevice device = fleet.get(job.order().backend());
            Instant now = Instant.now();
            boolean due = job.created().plus(options.queueTime).isBefore(now);
            if (due && device.isWorking() && account.secondsLeft() > 0 && job.start(now)) {
                try {
                    run(job, device.before(now));
                } catch (Rejection e) {
                    end(job, "Failed", e, OVERHEAD_SECONDS);
                } catch (RuntimeException e) {
                    end(job, "Failed", Rejection.ofJob(1002, "The stand-in cannot simulate the job: " + e), 0);
                }
            }
        }
    }

    private void run(QueuedJob job, Snapshot snapshot) {
        List<Order.Pub> pubs = job.order().pubs();
        failIfAsked();
        if (pubs.stream().mapToLong(Order.Pub::shots).sum() > MOST_SHOTS) {
            throw Rejection.ofJob(1520, "The job has more than " + MOST_SHOTS + " shots.");
        }
        Calibration calibration = CalibrationReader.read(snapshot);
        NativeCheck check = new NativeCheck(snapshot.configuration());
        Map<String, ParametrisedCircuit> circuits = new HashMap<>();
        double seconds = OVERHEAD_SECONDS;
        for (Order.Pub pub : pubs) {
            seconds += QpuTime.seconds(circuits.computeIfAbsent(pub.qasm(), check::load), calibration, pub.shots());
        }
        int cost = job.order().cost();
        if (seconds > account.secondsLeft()) {
            end(
                    job,
                    "Cancelled",
                    Rejection.ofJob(4317, "The instance reached its usage limit."),
                    account.secondsLeft());
        } else if (seconds > cost || faults.strikes(Fault.SLOW_JOB)) {
            end(job, "Cancelled", Rejection.ofJob(1305, "The job ran longer than its maximum execution time."), cost);
        } else {
            Map<String, Outcomes> outcomes = new HashMap<>();
            circuits.forEach((qasm, circuit) -> outcomes.put(qasm, simulate(circuit, calibration)));
            List<Counts> counts = new ArrayList<>();
            for (Order.Pub pub : pubs) {
                int shots = counts.isEmpty() ? shotsOfFirst(pub) : pub.shots();
                counts.add(shots == 0 ? Counts.NONE : sample(pub.qasm(), outcomes, shots));
            }
            if (job.end("Completed", null, counts, seconds)) {
                account.charge(seconds);
            }
        }
    }

    private void failIfAsked() {
        if (faults.strikes(Fault.FAILED_JOB)) {
            throw Rejection.ofJob(9701, "A temporary internal error occurred.");
        }
        if (faults.strikes(Fault.REJECTED_JOB)) {
            throw Rejection.ofJob(1506, "The OpenQASM could not be loaded.");
        }
        if (faults.strikes(Fault.OVERSIZED_JOB)) {
            throw Rejection.ofJob(1520, "The job exceeds a limit of the system.");
        }
    }

    private int shotsOfFirst(Order.Pub pub) {
        if (faults.strikes(Fault.FAILED_EXECUTION)) {
            return 0;
        }
        return faults.strikes(Fault.SHORT_EXECUTION) ? pub.shots() / 2 : pub.shots();
    }

    private static Outcomes simulate(ParametrisedCircuit circuit, Calibration calibration) {
        Capacity.problem(circuit, calibration.noise()).ifPresent(problem -> {
            throw Rejection.ofJob(1002, "The stand-in cannot simulate the job: " + problem);
        });
        return Simulator.prepare(circuit, calibration.noise()).outcomes(List.of());
    }

    private Counts sample(String qasm, Map<String, Outcomes> outcomes, int shots) {
        UUID content = UUID.nameUUIDFromBytes(qasm.getBytes(UTF_8));
        int run = options.identicalRepeats ? 0 : runsOfText.merge(content, 1, Integer::sum);
        return Objects.requireNonNull(outcomes.get(qasm))
                .sample(shots, ExecutionStreams.of(options.seed ^ content.getMostSignificantBits(), 0, run));
    }

    private void end(QueuedJob job, String status, Rejection reason, double seconds) {
        if (job.end(status, reason, List.of(), seconds)) {
            account.charge(seconds);
        }
    }
}

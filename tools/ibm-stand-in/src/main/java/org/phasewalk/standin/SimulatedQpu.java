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
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.Outcomes;
import org.phasewalk.simulator.RealisticNoise;
import org.phasewalk.simulator.Simulator;

/** Takes jobs from the queue and simulates them under the realistic noise model of the calibration in force.
 * It runs on one thread. */
final class SimulatedQpu {
    private static final double OVERHEAD_SECONDS = 2;
    private static final long MAX_SHOTS = 10_000_000;

    private final Options options;
    private final StandInDeviceRegistry registry;
    private final StandInJobQueue queue;
    private final StandInAccount account;
    private final FaultInjector faults;
    private final Map<UUID, Integer> runsOfText = new HashMap<>();
    private long jobsRun;

    SimulatedQpu(
            Options options,
            StandInDeviceRegistry registry,
            StandInJobQueue queue,
            StandInAccount account,
            FaultInjector faults) {
        this.options = options;
        this.registry = registry;
        this.queue = queue;
        this.account = account;
        this.faults = faults;
    }

    void runWhatIsDue() {
        for (StandInJob job : queue.all()) {
            StandInDevice device = registry.get(job.request().backend());
            Instant now = Instant.now();
            boolean due = job.created().plus(options.queueTime).isBefore(now);
            if (due && device.isWorking() && account.secondsLeft() > 0 && job.start(now)) {
                try {
                    run(job, device.before(now));
                } catch (StandInException e) {
                    end(job, "Failed", e, OVERHEAD_SECONDS);
                } catch (RuntimeException e) {
                    end(job, "Failed", StandInException.ofJob(1002, "The stand-in cannot simulate the job: " + e), 0);
                }
            }
        }
    }

    private void run(StandInJob job, Snapshot snapshot) {
        List<StandInJobRequest.Pub> pubs = job.request().pubs();
        failIfAsked();
        if (pubs.stream().mapToLong(StandInJobRequest.Pub::shots).sum() > MAX_SHOTS) {
            throw StandInException.ofJob(1520, "The job has more than " + MAX_SHOTS + " shots.");
        }
        Calibration calibration = CalibrationReader.read(snapshot);
        IsaCircuitValidator validator = new IsaCircuitValidator(snapshot.configuration());
        Map<String, ParametrisedCircuit> circuits = new HashMap<>();
        double seconds = OVERHEAD_SECONDS;
        for (StandInJobRequest.Pub pub : pubs) {
            seconds += QpuTime.seconds(circuits.computeIfAbsent(pub.qasm(), validator::load), calibration, pub.shots());
        }
        int cost = job.request().cost();
        if (seconds > account.secondsLeft()) {
            end(
                    job,
                    "Cancelled",
                    StandInException.ofJob(4317, "The instance reached its usage limit."),
                    account.secondsLeft());
        } else if (seconds > cost || faults.trigger(Fault.SLOW_JOB)) {
            end(
                    job,
                    "Cancelled",
                    StandInException.ofJob(1305, "The job ran longer than its maximum execution time."),
                    cost);
        } else {
            Map<String, Outcomes> outcomes = new HashMap<>();
            RealisticNoise noise = new RealisticNoise(
                    calibration.noise(),
                    options.seed ^ calibration.device().name().hashCode(),
                    options.identicalRepeats ? 0 : jobsRun++);
            circuits.forEach((qasm, circuit) -> outcomes.put(qasm, simulate(circuit, noise)));
            List<Counts> counts = new ArrayList<>();
            for (StandInJobRequest.Pub pub : pubs) {
                int shots = counts.isEmpty() ? shotsOfFirst(pub) : pub.shots();
                counts.add(shots == 0 ? Counts.NONE : sample(pub.qasm(), outcomes, shots));
            }
            if (job.end("Completed", null, counts, seconds)) {
                account.charge(seconds);
            }
        }
    }

    private void failIfAsked() {
        if (faults.trigger(Fault.FAILED_JOB)) {
            throw StandInException.ofJob(9701, "A temporary internal error occurred.");
        }
        if (faults.trigger(Fault.REJECTED_JOB)) {
            throw StandInException.ofJob(1506, "The OpenQASM could not be loaded.");
        }
        if (faults.trigger(Fault.OVERSIZED_JOB)) {
            throw StandInException.ofJob(1520, "The job exceeds a limit of the system.");
        }
    }

    private int shotsOfFirst(StandInJobRequest.Pub pub) {
        if (faults.trigger(Fault.FAILED_EXECUTION)) {
            return 0;
        }
        return faults.trigger(Fault.SHORT_EXECUTION) ? pub.shots() / 2 : pub.shots();
    }

    /** A circuit that is too wide for the realistic model may still fit the basic one. */
    private static Outcomes simulate(ParametrisedCircuit circuit, RealisticNoise noise) {
        if (Capacity.realisticProblem(circuit, noise, ShotSplit.DEFAULT_LIMIT).isEmpty()) {
            return Simulator.prepareRealistic(circuit, noise).outcomes(List.of());
        }
        Capacity.problem(circuit, noise.reported()).ifPresent(problem -> {
            throw StandInException.ofJob(1002, "The stand-in cannot simulate the job: " + problem);
        });
        return Simulator.prepare(circuit, noise.reported()).outcomes(List.of());
    }

    private Counts sample(String qasm, Map<String, Outcomes> outcomes, int shots) {
        UUID content = UUID.nameUUIDFromBytes(qasm.getBytes(UTF_8));
        int run = options.identicalRepeats ? 0 : runsOfText.merge(content, 1, Integer::sum);
        return Objects.requireNonNull(outcomes.get(qasm))
                .sample(shots, ExecutionStreams.of(options.seed ^ content.getMostSignificantBits(), 0, run));
    }

    private void end(StandInJob job, String status, StandInException reason, double seconds) {
        if (job.end(status, reason, List.of(), seconds)) {
            account.charge(seconds);
        }
    }
}

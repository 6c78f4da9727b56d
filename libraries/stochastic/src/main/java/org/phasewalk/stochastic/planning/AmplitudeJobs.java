package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.amplitude.Amplification;
import org.phasewalk.stochastic.amplitude.grover.Grover;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Request;

/** Packs the circuits of amplitude estimation into jobs, in the order in which they are added. */
final class AmplitudeJobs {
    private static final int MAX_CIRCUITS = 1000;
    private static final int MAX_EXECUTIONS = 4096;

    /** The most entries that all the counts in one job's report may have together. */
    private static final int MAX_ENTRIES = 250_000;

    /** How many amplitudes or density-matrix entries a simulator updates in about a second. */
    private static final double MAX_UPDATES = 1e9;

    /** The fixed cost of simulating a gate, however small the state, counted in those updates. */
    private static final double PER_GATE = 64;

    /** About how many of a device's gates a logical one becomes. */
    private static final double NATIVE_GATES = 10;

    /** The most gates that fit in one provider job. */
    private static final double MAX_HARDWARE_GATES = 4e5;

    private static final long MAX_HARDWARE_SHOTS = 4_000_000;

    private final Grover grover;
    private final Backend.Kind backend;
    private final int shotsPerExecution;
    private final ShotDivision division;
    private final long seed;
    private final List<List<PlannedCircuit>> jobs = new ArrayList<>();
    private int nextId;

    /** How full the last job is, from 0 to 1. */
    private double load;

    AmplitudeJobs(Request request, int shotsPerExecution, int firstId) {
        grover = new Grover(Encoder.pauli(request.process()));
        backend = request.backend().kind();
        this.shotsPerExecution = shotsPerExecution;
        nextId = firstId;
        division = new ShotDivision(
                request.safeguards(),
                TwirlDesign.BLOCK,
                CheckLayout.SPARSE,
                backend.isHardware() ? shotsPerExecution : 1);
        seed = Objects.requireNonNullElse(request.seed(), 0L);
    }

    /** The most twirls that share the shots of one circuit: one block, since the rounds of a mean are many. */
    static int twirls(Request request) {
        return request.safeguards().twirls() ? TwirlDesign.BLOCK : 1;
    }

    /** The most shots of one circuit: whole executions, few enough for one job. */
    long maxShots(int evaluationQubits) {
        long executions = Math.min(MAX_EXECUTIONS, MAX_ENTRIES / Math.min(shotsPerExecution, 1 << evaluationQubits));
        if (backend.isHardware()) {
            executions = Math.min(executions, MAX_HARDWARE_SHOTS / shotsPerExecution);
        }
        return Math.max(1, executions) * shotsPerExecution;
    }

    /** Adds the shots of one mean, split into circuits of at most {@code perCircuit} shots. */
    void add(Purpose mean, Amplification amplification, int position, long shots, long perCircuit) {
        Purpose purpose = mean.with(amplification);
        long most = Math.min(perCircuit, maxShots(amplification.evaluationQubits()));
        for (long left = shots; left > 0; left -= most) {
            long whole = Math.min(left, most);
            int twirls = division.twirls(whole);
            for (int index = 0; index < twirls; index++) {
                add(
                        purpose.twirled(division.twirl(index)),
                        amplification,
                        position,
                        division.share(whole, twirls, index));
            }
        }
    }

    private void add(Purpose purpose, Amplification amplification, int position, long shots) {
        double more = load(amplification, shots);
        if (jobs.isEmpty() || load + more > 1) {
            jobs.add(new ArrayList<>());
            load = 0;
        }
        jobs.get(jobs.size() - 1)
                .add(new PlannedCircuit(
                        nextId++,
                        position,
                        List.copyOf(purpose.values(purpose.frequency().size(), seed)),
                        shots,
                        purpose));
        load += more;
    }

    private double load(Amplification amplification, long shots) {
        double gates = (double) grover.gates(amplification.power());
        int qubits = grover.qubits() + amplification.evaluationQubits();
        double executions = (double) ShotGranularity.ceiling(shots, shotsPerExecution);
        double work = work(gates, qubits);
        double report = executions * shotsPerExecution / (double) maxShots(amplification.evaluationQubits());
        return Math.max(Math.max(work, report), 1.0 / MAX_CIRCUITS);
    }

    /** The share of one job's capacity that a circuit of so many logical gates and qubits takes. */
    private double work(double gates, int qubits) {
        if (backend.isHardware()) {
            return NATIVE_GATES * gates / MAX_HARDWARE_GATES;
        }
        return backend.isNoisy()
                ? NATIVE_GATES * gates * (PER_GATE + Math.pow(4, qubits)) / MAX_UPDATES
                : gates * (PER_GATE + Math.pow(2, qubits)) / MAX_UPDATES;
    }

    List<List<PlannedCircuit>> jobs() {
        return jobs.stream().map(List::copyOf).toList();
    }
}

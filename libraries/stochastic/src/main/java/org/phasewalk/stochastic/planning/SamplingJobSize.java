package org.phasewalk.stochastic.planning;

import java.util.BitSet;
import java.util.List;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/**
 * A rough measure of what a plan's circuits cost a worker, for sizing jobs.
 *
 * @param gates those of one probe's circuits and of the mitigation circuits, without twirls or checks
 * @param updates what a simulator spends on each gate, over all the tiles
 *
 */
record SamplingJobSize(
        double gates,
        double updates,
        int levels,
        boolean onDevice,
        boolean hardware,
        int tiles,
        boolean severalDevices,
        CheckScatter scatter) {
    private static final int MAX_CIRCUITS = 1000;

    /** Twirls and paths are bindings with few shots each, so a job takes more of them. With its mitigation circuits it should still take one place in a window of jobs. */
    private static final int MAX_DIVIDED_CIRCUITS = 3000;

    /** How many density-matrix entries a simulator updates in about a second. */
    private static final double MAX_UPDATES = 3e8;

    /** The fixed cost of simulating a gate, however small the state, counted in those updates. */
    private static final double PER_GATE = 32;

    /** Keeps a job's circuits within one provider job, even with numbers written into their OpenQASM. */
    private static final double MAX_HARDWARE_GATES = 4e5;

    /** The fewest probes in a job on a device. With fewer, most of the job would be mitigation circuits. */
    private static final int MIN_NOISY_PROBES = 8;

    /** The most gates, and the most seconds of simulation, that more than the fewest twirls may cost one probe. */
    private static final double MAX_TWIRLED_GATES = 1.5e5;

    private static final double MAX_TWIRLED_SECONDS = 4;

    private static final int MAX_DENSELY_CHECKED_PROBES = 64;

    static SamplingJobSize of(SamplingCircuits circuits, Scheme scheme, Request request, CheckScatter scatter) {
        return new SamplingJobSize(
                2.0
                        * circuits.unchecked().stream()
                                .mapToInt(circuit -> circuit.operations().size())
                                .sum(),
                circuits.tiles().size() * (PER_GATE + stateEntries(circuits, request)),
                scheme.extrapolates() ? 2 : 1,
                circuits.onDevice(),
                request.backend().kind().isHardware(),
                circuits.tiles().size(),
                request.placement().hasSeveralDevices(),
                scatter);
    }

    /** Without noise, qubits that only hold draws are classical, and a circuit that has others may be a state vector. */
    private static double stateEntries(SamplingCircuits circuits, Request request) {
        int live = liveQubits(circuits.logical());
        if (circuits.onDevice()) {
            return Math.pow(4, live);
        }
        return Math.pow(
                2,
                Encoder.canBeChecked(request.process())
                        ? live + 1
                        : Math.min(2 * live, circuits.logical().qubits().size()));
    }

    /** The most probes in a job whose shots are not divided, which is about what a worker runs in a second. */
    int probes() {
        return (int) Math.max(onDevice ? MIN_NOISY_PROBES : 1, Math.min(capacity(), MAX_CIRCUITS / (2.0 * levels)));
    }

    /** The most probes in a job whose shots are divided in this way. */
    int probes(ShotDivision division) {
        double fitting = Math.min(capacity(), MAX_DIVIDED_CIRCUITS / (2.0 * levels)) / division.multiplicity();
        return division.safeguards().dividesShots()
                ? (int) Math.min(probes(), Math.max(MIN_NOISY_PROBES, fitting))
                : probes();
    }

    private double capacity() {
        return hardware ? MAX_HARDWARE_GATES / gates : MAX_UPDATES / gates / updates;
    }

    /**
     * Into how many twirls a circuit of so many shots is divided. Few shots would hide what more twirls gain, many
     * probes average over one another's paths, and a large circuit makes each twirl dear.
     */
    int parts(double shots, int probes) {
        double samples = shots * tiles;
        int parts = ShotDivision.MIN_PARTS
                * (samples >= 16_384 && probes <= 32 ? 4 : samples >= 2048 && probes <= 128 ? 2 : 1);
        while (parts > ShotDivision.MIN_PARTS
                && (parts * gates > MAX_TWIRLED_GATES
                        || (!hardware && parts * gates * updates > MAX_TWIRLED_SECONDS * MAX_UPDATES))) {
            parts /= 2;
        }
        // A device may get a quarter of a job, which should still be a whole block of twirls and four paths.
        return severalDevices ? Math.max(2 * ShotDivision.MIN_PARTS, parts) : parts;
    }

    /** More than sparse checks double the circuits, so they are kept for a few probes with many shots. */
    CheckLayout checks(double shots, int probes) {
        int parts = parts(shots, probes);
        return probes <= MAX_DENSELY_CHECKED_PROBES && parts > ShotDivision.MIN_PARTS
                ? scatter.layout(shots * tiles / parts)
                : CheckLayout.SPARSE;
    }

    /** How many times the shots of the smallest twirl or check circuit go into so many. */
    int pieces(double shots, int probes) {
        return 2 * checks(shots, probes).circuits(parts(shots, probes));
    }

    /** The most qubits that are between their first gate and their last at one time. */
    private static int liveQubits(ParametrisedCircuit circuit) {
        List<Operation> operations = circuit.operations();
        BitSet seen = new BitSet();
        int[] ending = new int[operations.size()];
        for (int index = operations.size() - 1; index >= 0; index--) {
            for (int qubit : operations.get(index).qubits()) {
                ending[index] += seen.get(qubit) ? 0 : 1;
                seen.set(qubit);
            }
        }
        BitSet begun = new BitSet();
        int live = 0;
        int most = 0;
        for (int index = 0; index < operations.size(); index++) {
            for (int qubit : operations.get(index).qubits()) {
                live += begun.get(qubit) ? 0 : 1;
                begun.set(qubit);
            }
            most = Math.max(most, live);
            live -= ending[index];
        }
        return most;
    }
}

package org.phasewalk.stochastic.planning;

import java.util.BitSet;
import java.util.List;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** A rough measure of what a circuit costs a worker, for sizing jobs. */
final class SamplingJobSize {
    private static final int MAX_CIRCUITS = 1000;
    /** How many density-matrix entries a simulator updates in about a second. */
    private static final double MAX_UPDATES = 3e8;
    /** The fixed cost of simulating a gate, however small the state, counted in those updates. */
    private static final double PER_GATE = 32;
    /** The QASM of a job's circuits, once bound, has to fit in one provider job. */
    private static final double MAX_HARDWARE_GATES = 4e5;
    /** The fewest probes in a job on a device. With fewer, most of the job would be mitigation circuits. */
    private static final int MIN_NOISY_PROBES = 8;

    private SamplingJobSize() {}

    static int probesPerJob(ParametrisedCircuit logical, SamplingCircuits circuits, boolean hardware) {
        boolean folded = circuits.all().size() > SamplingCircuits.FOLDED;
        double gates = 2.0
                * circuits.all().stream()
                        .mapToInt(circuit -> circuit.operations().size())
                        .sum();
        double probes = hardware
                ? MAX_HARDWARE_GATES / gates
                : MAX_UPDATES / gates / (PER_GATE + Math.pow(4, liveQubits(logical)));
        return (int) Math.max(
                circuits.all().size() == 1 ? 1 : MIN_NOISY_PROBES,
                Math.min(probes, MAX_CIRCUITS / (folded ? 4.0 : 2.0)));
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

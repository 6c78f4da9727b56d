package org.phasewalk.circuit.compiler;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.gate.Operation;

/**
 * Finds the gates with many controls that need only be right up to phases, which makes them much cheaper. That holds
 * where the gate's qubits never interfere again, as with a counter that is only added to and read.
 */
final class RelativePhaseAnalysis {
    private RelativePhaseAnalysis() {}

    /** The positions of the MCX gates after which no phase on their qubits can change an outcome. */
    static BitSet harmless(List<Operation> operations) {
        BitSet harmless = new BitSet();
        Set<Integer> interfering = new HashSet<>();
        for (int position = operations.size() - 1; position >= 0; position--) {
            List<Integer> qubits = operations.get(position).qubits();
            switch (operations.get(position).gate()) {
                case H, SX, RY, ECR -> interfering.addAll(qubits);
                case RESET -> interfering.remove(qubits.get(0));
                case CX, MCX -> {
                    // A phase on the target comes out of the gate as a phase on all its qubits.
                    if (qubits.stream().anyMatch(interfering::contains)) {
                        interfering.add(qubits.get(qubits.size() - 1));
                    } else {
                        harmless.set(position, qubits.size() > 2);
                    }
                }
                case X, RZ, P, CZ, CP, DELAY -> {
                    // Moved back through these gates, a phase stays a phase on the same qubits.
                }
            }
        }
        return harmless;
    }
}

package org.phasewalk.circuit.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewalk.circuit.device.Calibration;

/** The ordered pairs of qubits on which a device's two-qubit gate works. */
final class GateDirections {
    private final Set<List<Integer>> working;

    GateDirections(Calibration calibration) {
        working = new HashSet<>(calibration.device().coupling());
        working.removeIf(pair -> calibration.isDead(calibration.device().twoQubitGate(), pair));
    }

    boolean works(int from, int to) {
        return working.contains(List.of(from, to));
    }

    List<List<Integer>> between(int one, int other) {
        return Stream.of(List.of(one, other), List.of(other, one))
                .filter(working::contains)
                .toList();
    }
}

package org.phasewalk.circuit.device;

import java.util.List;
import java.util.Set;
import org.phasewalk.circuit.gate.Gate;

/**
 * What a device can run, whatever the state of its calibration.
 *
 * @param name in lower case, and safe in a URL path
 * @param coupling the ordered pairs of qubits that take the two-qubit gate, dead pairs included
 * @param gates the native gates, among them {@code twoQubitGate}
 * @param repetitionDelay the seconds for which the device rests between shots
 * @param synthetic whether the figures are made up rather than measured
 */
public record Device(
        String name,
        int qubits,
        Gate twoQubitGate,
        List<List<Integer>> coupling,
        Set<Gate> gates,
        int maxShots,
        double repetitionDelay,
        boolean synthetic) {
    public Device {
        coupling = coupling.stream().map(List::copyOf).toList();
        gates = Set.copyOf(gates);
    }

    public boolean canReset() {
        return gates.contains(Gate.RESET);
    }
}

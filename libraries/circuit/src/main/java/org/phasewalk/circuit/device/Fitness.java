package org.phasewalk.circuit.device;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Checks a compiled circuit against a calibration, which may be later than the one it was compiled for. */
public final class Fitness {
    private Fitness() {}

    /** Why the circuit cannot run on the device as it now is, if it cannot. */
    public static Optional<String> problem(ParametrisedCircuit circuit, Calibration calibration) {
        Device device = calibration.device();
        if (!circuit.physical()) {
            return Optional.of("the circuit is not on the physical qubits of " + device.name());
        }
        for (int qubit : circuit.qubits()) {
            if (qubit >= device.qubits()) {
                return Optional.of(device.name() + " has " + device.qubits() + " qubits, and so no qubit " + qubit);
            }
            if (calibration.isDead(qubit)) {
                return Optional.of("qubit " + qubit + " of " + device.name() + " is dead");
            }
        }
        Set<List<Integer>> coupling = new HashSet<>(device.coupling());
        for (Operation operation : circuit.operations()) {
            if (operation.gate() != Gate.DELAY && !device.gates().contains(operation.gate())) {
                return Optional.of(operation.gate().label() + " is not a native gate of " + device.name());
            }
            if (operation.qubits().size() == 2 && !coupling.contains(operation.qubits())) {
                return Optional.of(site(operation) + " is not in the coupling map of " + device.name());
            }
            if (calibration.isDead(operation.gate(), operation.qubits())) {
                return Optional.of(site(operation) + " of " + device.name() + " is dead");
            }
        }
        return circuit.measured().stream()
                .filter(qubit -> !calibration.isReadable(qubit))
                .findFirst()
                .map(qubit -> "qubit " + qubit + " of " + device.name() + " is read wrongly half the time or more");
    }

    private static String site(Operation operation) {
        return operation.gate().label() + " on "
                + (operation.qubits().size() == 1
                        ? "qubit " + operation.qubit(0)
                        : "qubits " + operation.qubit(0) + " and " + operation.qubit(1));
    }
}

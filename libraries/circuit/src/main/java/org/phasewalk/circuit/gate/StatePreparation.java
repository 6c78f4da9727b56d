package org.phasewalk.circuit.gate;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Gates that take some qubits from |0…0⟩ to a state, but for a global phase. They are H, X, RY, P, CX, CZ, CP and MCX, with
 * constant angles.
 *
 * @param qubits how many there are, numbered from zero
 */
public record StatePreparation(int qubits, List<Operation> operations) {
    private static final Set<Gate> GATES =
            EnumSet.of(Gate.H, Gate.X, Gate.RY, Gate.P, Gate.CX, Gate.CZ, Gate.CP, Gate.MCX);

    public StatePreparation {
        operations = List.copyOf(operations);
        for (Operation operation : operations) {
            if (!GATES.contains(operation.gate())
                    || !operation.angle().isConstant()
                    || Collections.max(operation.qubits()) >= qubits) {
                throw new IllegalArgumentException(
                        operation + " has no place in a preparation of " + qubits + " qubits");
            }
        }
    }
}

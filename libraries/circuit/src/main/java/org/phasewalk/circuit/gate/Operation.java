package org.phasewalk.circuit.gate;

import java.util.Arrays;
import java.util.List;

/**
 * One gate on particular qubits.
 *
 * @param angle zero for a gate that takes none
 */
public record Operation(Gate gate, List<Integer> qubits, Angle angle) {
    public Operation {
        qubits = List.copyOf(qubits);
        if (!gate.fits(qubits.size())) {
            throw new IllegalArgumentException(gate.label() + " cannot act on " + qubits.size() + " qubits");
        }
        for (int position = 0; position < qubits.size(); position++) {
            if (qubits.get(position) < 0 || qubits.indexOf(qubits.get(position)) != position) {
                throw new IllegalArgumentException(gate.label() + " needs distinct qubits from 0 up, not " + qubits);
            }
        }
        if (!gate.takesAngle() && !angle.equals(Angle.ZERO)) {
            throw new IllegalArgumentException(gate.label() + " takes no angle");
        }
    }

    public static Operation of(Gate gate, int... qubits) {
        return of(gate, Angle.ZERO, qubits);
    }

    public static Operation of(Gate gate, Angle angle, int... qubits) {
        Integer[] boxed = new Integer[qubits.length];
        Arrays.setAll(boxed, position -> qubits[position]);
        return new Operation(gate, List.of(boxed), angle);
    }

    public int qubit(int position) {
        return qubits.get(position);
    }
}

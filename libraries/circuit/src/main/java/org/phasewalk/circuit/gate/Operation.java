package org.phasewalk.circuit.gate;

import java.util.Arrays;
import java.util.List;

/**
 * One gate on particular qubits.
 *
 * @param angle zero for a gate that takes none
 * @param duration the length of a delay in units of the device's sample time, dt; zero for any other gate
 */
public record Operation(Gate gate, List<Integer> qubits, Angle angle, int duration) {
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
        if (duration < 0 || (duration > 0 && gate != Gate.DELAY)) {
            throw new IllegalArgumentException(gate.label() + " cannot be given a duration of " + duration);
        }
    }

    /** An operation that is not a delay. */
    public Operation(Gate gate, List<Integer> qubits, Angle angle) {
        this(gate, qubits, angle, 0);
    }

    public static Operation delay(int duration, int qubit) {
        return new Operation(Gate.DELAY, List.of(qubit), Angle.ZERO, duration);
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

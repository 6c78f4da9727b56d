package org.phasewalk.circuit.noise;

import java.util.List;
import org.phasewalk.circuit.gate.Gate;

/**
 * What a calibration reports of one gate on one ordered list of qubits.
 *
 * @param error the average gate infidelity; 1 marks a dead gate
 * @param length in seconds
 */
public record GateFigures(Gate gate, List<Integer> qubits, double error, double length) {
    public GateFigures {
        qubits = List.copyOf(qubits);
    }

    public boolean isDead() {
        return error >= 1;
    }
}

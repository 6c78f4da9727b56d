package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Circuits whose answers are known in closed form. Their parameters are a frequency and a shift. */
final class ClosedFormCircuits {
    private static final Angle FREQUENCY = Angle.parameter(0);

    private ClosedFormCircuits() {}

    /** The sum of fair bits, each on a qubit of its own or all on one that is reset. */
    static ParametrisedCircuit coinTosses(int steps, boolean reuse) {
        List<Operation> operations = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            int qubit = reuse ? 1 : step;
            if (reuse) {
                operations.add(Operation.of(Gate.RESET, qubit));
            }
            operations.add(Operation.of(Gate.RY, Angle.of(Math.PI / 2), qubit));
            operations.add(Operation.of(Gate.CP, FREQUENCY, qubit, 0));
        }
        return measured(operations);
    }

    static double coinTossesReadZero(int steps, double frequency, double shift) {
        return (1 + Math.pow(Math.cos(frequency / 2), steps) * Math.cos(steps * frequency / 2 + shift)) / 2;
    }

    /** One fair bit copied down a chain, with every phase written after the whole chain, and last to first. */
    static ParametrisedCircuit copiedBitWithLatePhases(int steps) {
        List<Operation> operations = new ArrayList<>(List.of(Operation.of(Gate.H, 1)));
        for (int step = 2; step <= steps; step++) {
            operations.add(Operation.of(Gate.CX, step - 1, step));
        }
        for (int step = steps; step >= 1; step--) {
            operations.add(Operation.of(Gate.CP, FREQUENCY, step, 0));
        }
        return measured(operations);
    }

    /** The sum of fair bits, added up in a counter whose bits give the phase at the end. */
    static ParametrisedCircuit countedTosses(int steps, int counterBits) {
        List<Operation> operations = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            operations.add(Operation.of(Gate.H, counterBits + step));
            for (int top = counterBits; top >= 1; top--) {
                List<Integer> qubits = new ArrayList<>(List.of(counterBits + step));
                for (int bit = 1; bit <= top; bit++) {
                    qubits.add(bit);
                }
                operations.add(new Operation(top == 1 ? Gate.CX : Gate.MCX, qubits, Angle.ZERO));
            }
        }
        for (int bit = 1; bit <= counterBits; bit++) {
            operations.add(Operation.of(Gate.CP, FREQUENCY.times(1 << (bit - 1)), bit, 0));
        }
        return measured(operations);
    }

    /** Rings of H and CZ gates, deep enough that every qubit is live and coherent at once. */
    static ParametrisedCircuit entangled(int qubits, int layers) {
        List<Operation> operations = new ArrayList<>();
        for (int layer = 0; layer < layers; layer++) {
            for (int qubit = 0; qubit < qubits; qubit++) {
                operations.add(Operation.of(Gate.H, qubit));
                operations.add(Operation.of(Gate.CZ, qubit, (qubit + 1) % qubits));
            }
        }
        return measured(operations);
    }

    private static ParametrisedCircuit measured(List<Operation> operations) {
        operations.add(0, Operation.of(Gate.H, 0));
        operations.add(Operation.of(Gate.P, Angle.parameter(1), 0));
        operations.add(Operation.of(Gate.H, 0));
        return new ParametrisedCircuit(List.of("v", "shift"), operations, List.of(0), false);
    }
}

package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/** Writes noiseless gates as instructions, and keeps track of the wire that each qubit is. */
final class InstructionWriter {
    private static final Angle HALF_TURN = Angle.of(Math.PI);
    private static final Angle QUARTER_TURN = Angle.of(Math.PI / 2);

    private final Map<Integer, Integer> wireOfQubit = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private int wireCount;

    /** Those written so far, to which the caller adds its own. */
    List<Instruction> instructions() {
        return instructions;
    }

    int wireCount() {
        return wireCount;
    }

    /** Ends a qubit's wire, so that its next gate starts another in |0⟩. */
    void endWire(int qubit) {
        wireOfQubit.remove(qubit);
    }

    void translate(Operation operation, int[] wires) {
        switch (operation.gate()) {
            case H -> instructions.add(new Rotation(wires, GateMatrices.H));
            case SX -> instructions.add(new Rotation(wires, GateMatrices.SX));
            case X, CX, MCX -> instructions.add(new Flip(wires));
            case RZ, P, CP -> instructions.add(new Phase(wires, operation.angle()));
            case CZ -> instructions.add(new Phase(wires, HALF_TURN));
            case RY -> {
                instructions.add(new Rotation(wires, GateMatrices.SX));
                instructions.add(new Phase(wires, operation.angle()));
                instructions.add(new Rotation(wires, GateMatrices.SX_INVERSE));
            }
            case ECR -> {
                int[] first = {wires[0]};
                instructions.add(new Phase(first, QUARTER_TURN));
                instructions.add(new Rotation(new int[] {wires[1]}, GateMatrices.SX));
                instructions.add(new Flip(wires));
                instructions.add(new Flip(first));
            }
            case RESET, DELAY -> {
                // A qubit's new wire starts in |0⟩, and waiting does nothing by itself.
            }
        }
    }

    /** The wires that these qubits are now. */
    int[] wires(List<Integer> qubits) {
        int[] wires = new int[qubits.size()];
        for (int position = 0; position < wires.length; position++) {
            Integer wire = wireOfQubit.get(qubits.get(position));
            if (wire == null) {
                wire = wireCount++;
                wireOfQubit.put(qubits.get(position), wire);
            }
            wires[position] = wire;
        }
        return wires;
    }
}

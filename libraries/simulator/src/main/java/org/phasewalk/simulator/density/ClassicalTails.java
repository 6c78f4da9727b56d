package org.phasewalk.simulator.density;

import java.util.Arrays;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;
import org.phasewalk.simulator.wiring.WiredCircuit;

/**
 * Finds where a wire turns classical: all that is left for it is to be flipped, to decay, and to turn its neighbours by its ZZ.
 * From there on it needs two Pauli coefficients instead of four, which is what makes spent qubits affordable.
 */
final class ClassicalTails {
    private static final int NEVER = Integer.MAX_VALUE;

    /** For each wire, the position after which it is classical. */
    private final int[] after;

    ClassicalTails(WiredCircuit circuit) {
        after = new int[circuit.wires()];
        Arrays.fill(after, NEVER);
        boolean[] settled = new boolean[circuit.wires()];
        boolean[] turnsOthers = new boolean[circuit.wires()];
        Arrays.stream(circuit.measured()).forEach(wire -> settled[wire] = true);
        for (int position = circuit.instructions().size() - 1; position >= 0; position--) {
            Instruction instruction = circuit.instructions().get(position);
            for (int wire : instruction.wires()) {
                if (!settled[wire] && (!keepsClassical(instruction) || circuit.first(wire) == position)) {
                    settled[wire] = true;
                    after[wire] = turnsOthers[wire] ? position : NEVER;
                }
                turnsOthers[wire] |= isZz(instruction);
            }
        }
    }

    /** Whether an instruction is a constant phase on two wires, other than a gate's half turn. */
    static boolean isZz(Instruction instruction) {
        return instruction instanceof Phase phase
                && phase.wires().length == 2
                && phase.angle().isConstant()
                && phase.angle().constant() != Math.PI;
    }

    private static boolean keepsClassical(Instruction instruction) {
        return instruction.wires().length == 1 ? !(instruction instanceof Rotation) : isZz(instruction);
    }

    boolean turnsClassicalAfter(int wire, int position) {
        return after[wire] == position;
    }

    boolean isClassicalAt(int wire, int position) {
        return after[wire] < position;
    }
}

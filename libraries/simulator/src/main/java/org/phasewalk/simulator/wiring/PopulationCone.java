package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.phasewalk.simulator.wiring.Instruction.Flip;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/**
 * Drops the instructions that cannot change a measurement. It is stricter than a light cone, since it also drops a phase on wires
 * that never interfere again. Static ZZ would otherwise keep every spent qubit of a walk live to the end.
 */
final class PopulationCone {
    /** How much of a wire's state the later instructions need. Each is more than the one before. */
    private static final byte NOTHING = 0;

    private static final byte POPULATIONS = 1;
    private static final byte COHERENCES = 2;

    private final byte[] needed;

    private PopulationCone(int wires) {
        needed = new byte[wires];
    }

    static List<Instruction> of(List<Instruction> instructions, int wires, int[] measured) {
        PopulationCone cone = new PopulationCone(wires);
        cone.need(measured, POPULATIONS);
        List<Instruction> kept = new ArrayList<>();
        for (int position = instructions.size() - 1; position >= 0; position--) {
            if (cone.moveBefore(instructions.get(position))) {
                kept.add(instructions.get(position));
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** Returns whether the instruction matters. */
    private boolean moveBefore(Instruction instruction) {
        byte most = NOTHING;
        for (int wire : instruction.wires()) {
            most = (byte) Math.max(most, needed[wire]);
        }
        boolean controlled = instruction instanceof Flip || instruction instanceof Rotation;
        boolean unseen = instruction instanceof Phase || (controlled && needed[instruction.target()] == NOTHING);
        if (most == NOTHING || (most == POPULATIONS && unseen)) {
            return false;
        }
        need(instruction.wires(), POPULATIONS);
        if (instruction instanceof Rotation || (instruction instanceof Flip && most == COHERENCES)) {
            needed[instruction.target()] = COHERENCES;
        }
        return true;
    }

    private void need(int[] wires, byte least) {
        for (int wire : wires) {
            needed[wire] = (byte) Math.max(needed[wire], least);
        }
    }
}

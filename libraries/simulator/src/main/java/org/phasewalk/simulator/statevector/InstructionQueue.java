package org.phasewalk.simulator.statevector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.phasewalk.simulator.wiring.Instruction;

/** The instructions that have yet to run. One may overtake those with which it commutes. */
final class InstructionQueue {
    private final Deque<Instruction> waiting;
    private final int[] bitOfWire;

    InstructionQueue(List<Instruction> instructions, int[] bitOfWire) {
        waiting = new ArrayDeque<>(instructions);
        this.bitOfWire = bitOfWire;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /**
     * Removes the instructions that a test accepts and that need wait for no other, in their order. The test sees only those that
     * are free to run, and each that it accepts is taken.
     *
     * @param patience how many may be passed over, which keeps the time linear in a long circuit
     */
    List<Instruction> take(Predicate<Instruction> accepts, int patience) {
        List<Instruction> taken = new ArrayList<>();
        Deque<Instruction> passed = new ArrayDeque<>();
        int awaited = 0;
        int awaitedChange = 0;
        while (!waiting.isEmpty() && passed.size() < patience) {
            Instruction next = waiting.removeFirst();
            int used = 0;
            for (int wire : next.wires()) {
                used |= bitOfWire[wire];
            }
            int changed = changedBit(next);
            if ((used & awaitedChange) == 0 && (changed & awaited) == 0 && accepts.test(next)) {
                taken.add(next);
            } else {
                passed.push(next);
                awaited |= used;
                awaitedChange |= changed;
            }
        }
        passed.forEach(waiting::addFirst);
        return taken;
    }

    /** The bit of the one wire on which an instruction is not diagonal, or zero. */
    int changedBit(Instruction instruction) {
        return instruction instanceof Instruction.Phase ? 0 : bitOfWire[instruction.target()];
    }
}

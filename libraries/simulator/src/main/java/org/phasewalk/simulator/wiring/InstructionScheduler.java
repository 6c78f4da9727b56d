package org.phasewalk.simulator.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reorders instructions so that few wires are live at once. It finishes one wire at a time, running only what that
 * wire's instructions wait for. An instruction waits for the earlier ones on each of its wires, except that those which
 * are diagonal on a wire commute there and need not wait for each other.
 */
final class InstructionScheduler {
    /** A circuit with at most this many live wires keeps its order, since the search would cost more than it saves. */
    private static final int MAX_WIDTH_LEFT_IN_ORDER = 3;

    private final WiredCircuit circuit;
    private final List<Instruction> instructions;
    /** The positions of each wire's instructions: those of wire w start at {@code start[w]}. */
    private final int[] onWire;

    private final int[] start;
    /** For each wire of each instruction, the index in {@link #onWire} before which all must have run. */
    private final int[] waitsUntil;

    private final int[] firstWait;

    private InstructionScheduler(WiredCircuit circuit) {
        this.circuit = circuit;
        instructions = circuit.instructions();
        start = new int[circuit.wires() + 1];
        firstWait = new int[instructions.size() + 1];
        for (int position = 0; position < instructions.size(); position++) {
            int[] wires = instructions.get(position).wires();
            firstWait[position + 1] = firstWait[position] + wires.length;
            for (int wire : wires) {
                start[wire + 1]++;
            }
        }
        for (int wire = 0; wire < circuit.wires(); wire++) {
            start[wire + 1] += start[wire];
        }
        onWire = new int[start[circuit.wires()]];
        waitsUntil = new int[onWire.length];
        int[] next = start.clone();
        int[] diagonalFrom = start.clone();
        for (int position = 0; position < instructions.size(); position++) {
            Instruction instruction = instructions.get(position);
            for (int which = 0; which < instruction.wires().length; which++) {
                int wire = instruction.wires()[which];
                boolean diagonal = instruction.isDiagonalOn(which);
                waitsUntil[firstWait[position] + which] = diagonal ? diagonalFrom[wire] : next[wire];
                onWire[next[wire]++] = position;
                if (!diagonal) {
                    diagonalFrom[wire] = next[wire];
                }
            }
        }
    }

    /** The cheapest of three orders: wires finished by their last use, by their first use, and the order given. */
    static WiredCircuit narrowest(WiredCircuit circuit) {
        if (circuit.width() <= MAX_WIDTH_LEFT_IN_ORDER) {
            return circuit;
        }
        InstructionScheduler schedule = new InstructionScheduler(circuit);
        int end = circuit.instructions().size();
        List<WiredCircuit> orders = List.of(
                schedule.finishingWiresBy(circuit::last),
                schedule.finishingWiresBy(wire -> circuit.last(wire) == end ? end : circuit.first(wire)),
                circuit);
        return orders.stream()
                .min(Comparator.comparingInt(WiredCircuit::width).thenComparingDouble(InstructionScheduler::work))
                .orElseThrow();
    }

    private static double work(WiredCircuit circuit) {
        double work = 0;
        for (int position = 0; position < circuit.instructions().size(); position++) {
            work += Math.scalb(1.0, 2 * circuit.live(position));
        }
        return work;
    }

    private WiredCircuit finishingWiresBy(IntUnaryOperator rank) {
        long[] ranked = IntStream.range(0, circuit.wires())
                .mapToLong(wire -> (long) rank.applyAsInt(wire) << Integer.SIZE | wire)
                .sorted()
                .toArray();
        Run run = new Run();
        for (long entry : ranked) {
            int wire = (int) entry;
            for (int index = start[wire]; index < start[wire + 1]; index++) {
                run.addWithDependencies(onWire[index]);
            }
        }
        return circuit.with(run.order);
    }

    /** A depth-first walk with its own stack, since a chain of instructions can be millions long. */
    private final class Run {
        private final List<Instruction> order = new ArrayList<>(instructions.size());
        private final boolean[] done = new boolean[instructions.size()];
        private final int[] firstUndone = Arrays.copyOf(start, circuit.wires());
        private final int[] stack = new int[instructions.size()];

        void addWithDependencies(int wanted) {
            int depth = 0;
            if (!done[wanted]) {
                stack[depth++] = wanted;
            }
            while (depth > 0) {
                int position = stack[depth - 1];
                int dependency = pendingDependency(position);
                if (dependency >= 0) {
                    stack[depth++] = dependency;
                } else {
                    done[position] = true;
                    order.add(instructions.get(position));
                    depth--;
                }
            }
        }

        /**
         * An instruction that must run before this one and has not, or −1. One on a wire that is already live is
         * preferred.
         */
        private int pendingDependency(int position) {
            int[] wires = instructions.get(position).wires();
            int onFreshWire = -1;
            for (int which = 0; which < wires.length; which++) {
                int wire = wires[which];
                int until = waitsUntil[firstWait[position] + which];
                while (firstUndone[wire] < until && done[onWire[firstUndone[wire]]]) {
                    firstUndone[wire]++;
                }
                if (firstUndone[wire] < until) {
                    if (firstUndone[wire] > start[wire]) {
                        return onWire[firstUndone[wire]];
                    }
                    onFreshWire = onFreshWire < 0 ? onWire[firstUndone[wire]] : onFreshWire;
                }
            }
            return onFreshWire;
        }
    }
}

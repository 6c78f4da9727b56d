package org.phasewalk.simulator.wiring;

import java.util.Arrays;
import java.util.List;

/**
 * Instructions in the order in which they run. A wire is live from its first instruction to its last, or to the end if
 * it is measured. A measured wire without instructions is live only at the end.
 */
public final class WiredCircuit {
    private static final int NEVER = -1;

    private final List<Instruction> instructions;
    private final int[] measured;
    private final boolean noisy;
    private final int[] first;
    private final int[] last;
    private final int[] live;
    private final int width;

    WiredCircuit(List<Instruction> instructions, int wires, int[] measured, boolean noisy) {
        this.instructions = instructions;
        this.measured = measured;
        this.noisy = noisy;
        int end = instructions.size();
        first = new int[wires];
        last = new int[wires];
        Arrays.fill(first, NEVER);
        for (int position = 0; position < end; position++) {
            use(instructions.get(position).wires(), position);
        }
        use(measured, end);
        live = new int[end + 2];
        for (int wire = 0; wire < wires; wire++) {
            if (isUsed(wire)) {
                live[first[wire]]++;
                live[last[wire] + 1]--;
            }
        }
        int widest = live[0];
        for (int position = 1; position <= end; position++) {
            live[position] += live[position - 1];
            widest = Math.max(widest, live[position]);
        }
        width = widest;
    }

    private void use(int[] wires, int position) {
        for (int wire : wires) {
            if (first[wire] == NEVER) {
                first[wire] = position;
            }
            last[wire] = position;
        }
    }

    WiredCircuit with(List<Instruction> others) {
        return new WiredCircuit(others, wires(), measured, noisy);
    }

    public List<Instruction> instructions() {
        return instructions;
    }

    /** The wire read into each classical bit. */
    public int[] measured() {
        return measured.clone();
    }

    /** Whether the device has figures for any gate. */
    public boolean isNoisy() {
        return noisy;
    }

    /** The number of wires, which are numbered from 0. */
    public int wires() {
        return first.length;
    }

    public boolean isUsed(int wire) {
        return first[wire] != NEVER;
    }

    /** The position at which a wire becomes live. The measurement's position follows the last instruction's. */
    public int first(int wire) {
        return first[wire];
    }

    /** The position after which a wire is no longer live. */
    public int last(int wire) {
        return last[wire];
    }

    /** How many wires are live during the instruction at a position. */
    public int live(int position) {
        return live[position];
    }

    /** The most wires that are live at once. */
    public int width() {
        return width;
    }
}

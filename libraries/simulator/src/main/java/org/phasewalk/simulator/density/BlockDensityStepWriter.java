package org.phasewalk.simulator.density;

import java.util.Arrays;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.simulator.kernel.BitMasks;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.program.EngineProgramBuilder;
import org.phasewalk.simulator.wiring.GateMatrices;

/**
 * Writes the steps for a block-diagonal density matrix. A coherent wire has two bits of the index, one for the row and
 * one for the column. A classical wire has one bit that stands for both.
 */
final class BlockDensityStepWriter {
    private final EngineProgramBuilder program = new EngineProgramBuilder();
    private final Kernels kernels;
    /** For each wire, its bits as masks; zero unless it is live. */
    private final int[] row;

    private final int[] column;
    private final int[] live = new int[Integer.SIZE];
    private int liveCount;
    private int length = 1;
    private int maxLength = 1;

    BlockDensityStepWriter(int wires, Kernels kernels) {
        this.kernels = kernels;
        row = new int[wires];
        column = new int[wires];
    }

    boolean isLive(int wire) {
        return row[wire] != 0;
    }

    /** Adds a wire in |0⟩ to the state. */
    void enter(int wire, boolean classical) {
        int from = length;
        addBits(wire, classical);
        int to = length;
        program.add((state, angles) -> {
            Arrays.fill(state, from, to, 0);
            Arrays.fill(state, state.length / 2 + from, state.length / 2 + to, 0);
        });
    }

    /**
     * Adds the last of these wires to the state as a classical one. Its probabilities of 0 and 1 are those that the
     * rotation, which the other wires control, would give it.
     */
    void draw(int[] wires, double[] matrices) {
        int[] selectors = bits(row, wires, wires.length - 1);
        int free = (length - 1) & ~BitMasks.union(selectors);
        int target = length;
        addBits(wires[wires.length - 1], true);
        program.add((state, angles) -> {
            for (int value = 0; value < 1 << selectors.length; value++) {
                int at = value * GateMatrices.LENGTH;
                double zero = matrices[at] * matrices[at] + matrices[at + 1] * matrices[at + 1];
                double one = matrices[at + 4] * matrices[at + 4] + matrices[at + 5] * matrices[at + 5];
                split(state, free, BitMasks.spread(value, selectors), target, zero, one);
            }
        });
    }

    private static void split(double[] state, int free, int fixed, int target, double zero, double one) {
        int half = state.length / 2;
        int subset = 0;
        do {
            int at = fixed | subset;
            state[at + target] = one * state[at];
            state[half + at + target] = one * state[half + at];
            state[at] *= zero;
            state[half + at] *= zero;
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    /** ρ → UρU† is U on the row's bits and its conjugate on the column's. */
    void rotate(int[] wires, double[] matrices) {
        double[] conjugates = matrices.clone();
        for (int at = 1; at < conjugates.length; at += 2) {
            conjugates[at] = -conjugates[at];
        }
        rotate(row, wires, matrices);
        rotate(column, wires, conjugates);
    }

    private void rotate(int[] side, int[] wires, double[] matrices) {
        int[] selectors = bits(side, wires, wires.length - 1);
        int target = side[wires[wires.length - 1]];
        int free = (length - 1) & ~BitMasks.union(selectors) & ~target;
        Kernels chosen = kernels;
        program.add((state, angles) -> {
            for (int value = 0; value < 1 << selectors.length; value++) {
                chosen.rotate(
                        state, free, BitMasks.spread(value, selectors), target, matrices, value * GateMatrices.LENGTH);
            }
        });
    }

    void flip(int[] wires) {
        flip(row, wires);
        int target = wires[wires.length - 1];
        if (row[target] != column[target]) {
            flip(column, wires);
        }
    }

    private void flip(int[] side, int[] wires) {
        int target = side[wires[wires.length - 1]];
        int controls = mask(side, wires) & ~target;
        int free = (length - 1) & ~controls & ~target;
        Kernels chosen = kernels;
        program.add((state, angles) -> chosen.exchange(state, free, controls, target));
    }

    void phase(int[] wires, Angle angle) {
        int rows = mask(row, wires);
        int columns = mask(column, wires);
        if (rows == columns) {
            return;
        }
        // With one coherent wire, the entries where the two factors would cancel can be left out.
        int held = Integer.bitCount(rows ^ columns) == 2 ? rows | columns : 0;
        int rowsFree = (length - 1) & ~(rows | held);
        int columnsFree = (length - 1) & ~(columns | held);
        int slot = program.slot(angle);
        Kernels chosen = kernels;
        program.add((state, angles) -> {
            double cos = angles.cos(slot);
            double sin = angles.sin(slot);
            chosen.scale(state, rowsFree, rows, cos, sin);
            chosen.scale(state, columnsFree, columns, cos, -sin);
        });
    }

    /** Makes a coherent wire classical, keeping the entries whose row and column agree on it. */
    void dephase(int wire) {
        int kept = row[wire];
        int dropped = column[wire];
        column[wire] = kept;
        removeBit(dropped);
        int to = length;
        program.add((state, angles) -> {
            int half = state.length / 2;
            for (int at = 0; at < to; at++) {
                int from = BitMasks.insertZero(at, dropped) | ((at & kept) == 0 ? 0 : dropped);
                state[at] = state[from];
                state[half + at] = state[half + from];
            }
        });
    }

    /** Traces a classical wire out of the state, by summing over its two values. */
    void trace(int wire) {
        int bit = row[wire];
        int index = 0;
        while (live[index] != wire) {
            index++;
        }
        live[index] = live[--liveCount];
        removeBit(bit);
        int to = length;
        program.add((state, angles) -> {
            int half = state.length / 2;
            for (int at = 0; at < to; at++) {
                int from = BitMasks.insertZero(at, bit);
                state[at] = state[from] + state[from | bit];
                state[half + at] = state[half + from] + state[half + (from | bit)];
            }
        });
    }

    /** Ends the program with the measurement. The measured wires must be the only live ones, and all classical. */
    EngineProgram measure(int[] wires) {
        int[] bits = bits(row, wires, wires.length);
        return program.build(2 * maxLength, state -> {
            double[] outcomes = new double[1 << bits.length];
            for (int outcome = 0; outcome < outcomes.length; outcome++) {
                outcomes[outcome] = state[BitMasks.spread(outcome, bits)];
            }
            return outcomes;
        });
    }

    private void addBits(int wire, boolean classical) {
        row[wire] = length;
        column[wire] = classical ? length : 2 * length;
        length = 2 * column[wire];
        maxLength = Math.max(maxLength, length);
        live[liveCount++] = wire;
    }

    private void removeBit(int bit) {
        for (int index = 0; index < liveCount; index++) {
            int wire = live[index];
            row[wire] >>= row[wire] > bit ? 1 : 0;
            column[wire] >>= column[wire] > bit ? 1 : 0;
        }
        length /= 2;
    }

    private static int[] bits(int[] side, int[] wires, int count) {
        int[] bits = new int[count];
        for (int position = 0; position < count; position++) {
            bits[position] = side[wires[position]];
        }
        return bits;
    }

    private static int mask(int[] side, int[] wires) {
        int mask = 0;
        for (int wire : wires) {
            mask |= side[wire];
        }
        return mask;
    }
}

package org.phasewalk.simulator.wiring;

import java.util.Arrays;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/**
 * Fuses a run of RY and CX gates on one target into one {@link Rotation}. Since X·RY(θ)·X = RY(−θ), the run rotates the
 * target by a signed sum of its angles, and a Walsh-Hadamard transform gives that sum for all values of k controls in
 * time k·2^k, where multiplying the gates out would take 4^k.
 */
final class MultiplexedRyFusion {
    private static final int MAX_CONTROLS = 20;
    /** The most entries of the table of angles for each gate that it replaces, which bounds its memory. */
    private static final int ENTRIES_PER_GATE = 16;

    private final int[] controls = new int[MAX_CONTROLS];
    private double[] angleByParity = new double[2];
    private int target = -1;
    private int width;
    private int parity;
    private int gates;

    boolean isOpen() {
        return target >= 0;
    }

    boolean isOpenOn(int wire) {
        return target == wire;
    }

    void addRy(int wire, double angle) {
        target = wire;
        angleByParity[parity] += angle;
        gates++;
    }

    /** Adds a CX on the open target. Returns false, and adds nothing, if its control would make the table too large. */
    boolean addCx(int control) {
        int position = 0;
        while (position < width && controls[position] != control) {
            position++;
        }
        if (position == width) {
            if (width == MAX_CONTROLS || 2L << width > (long) ENTRIES_PER_GATE * gates) {
                return false;
            }
            controls[width++] = control;
            if (angleByParity.length < 1 << width) {
                angleByParity = Arrays.copyOf(angleByParity, 1 << width);
            }
        }
        parity ^= 1 << position;
        gates++;
        return true;
    }

    Rotation close() {
        int size = 1 << width;
        for (int bit = 1; bit < size; bit <<= 1) {
            for (int low = 0; low < size; low = ((low | bit) + 1) & ~bit) {
                double even = angleByParity[low];
                double odd = angleByParity[low | bit];
                angleByParity[low] = even + odd;
                angleByParity[low | bit] = even - odd;
            }
        }
        double[] matrices = new double[size * GateMatrices.LENGTH];
        for (int value = 0; value < size; value++) {
            boolean flipped = Integer.bitCount(value & parity) % 2 == 1;
            GateMatrices.writeRy(angleByParity[value], flipped, matrices, value * GateMatrices.LENGTH);
            angleByParity[value] = 0;
        }
        int[] wires = Arrays.copyOf(controls, width + 1);
        wires[width] = target;
        target = -1;
        width = 0;
        parity = 0;
        gates = 0;
        return new Rotation(wires, matrices);
    }
}

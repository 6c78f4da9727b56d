package org.phasewalk.simulator.statevector;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.simulator.kernel.BitMasks;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.AngleSlots;
import org.phasewalk.simulator.program.BoundAngles;
import org.phasewalk.simulator.wiring.GateMatrices;
import org.phasewalk.simulator.wiring.Instruction;
import org.phasewalk.simulator.wiring.Instruction.Phase;
import org.phasewalk.simulator.wiring.Instruction.Rotation;

/** A unitary instruction as it acts on one block: the amplitudes whose indices agree on all but the block's own bits. */
@FunctionalInterface
interface BlockPass {
    /** The greatest index of the smallest block in which it pays to treat the low bits apart. */
    int MIN_BLOCK_FOR_LOW_BITS = (1 << 10) - 1;

    /** Applies the instruction to a block's packed amplitudes. {@code shared} is the bits that their indices share. */
    void apply(double[] block, int shared, BoundAngles angles);

    /**
     * Prepares a rotation, flip or phase.
     *
     * @param bitOfWire each wire's bit in the whole state
     * @param own the block's bits, among which must be the target of a rotation or flip
     */
    static BlockPass of(Instruction instruction, int[] bitOfWire, int own, AngleSlots slots, Kernels kernels) {
        int[] bits = new int[instruction.wires().length];
        int[] packed = new int[bits.length];
        for (int which = 0; which < bits.length; which++) {
            bits[which] = bitOfWire[instruction.wires()[which]];
            packed[which] = (bits[which] & own) == 0 ? 0 : 1 << Integer.bitCount(own & (bits[which] - 1));
        }
        int inside = BitMasks.union(packed);
        int outside = BitMasks.union(bits) & ~own;
        int free = ((1 << Integer.bitCount(own)) - 1) & ~inside;
        int target = packed[packed.length - 1];
        if (instruction instanceof Rotation rotation) {
            return rotation(rotation.matrices(), bits, packed, free, kernels);
        }
        if (instruction instanceof Phase phase) {
            int slot = slots.slot(phase.angle());
            return (block, shared, angles) -> {
                if ((shared & outside) == outside) {
                    kernels.scale(block, free, inside, angles.cos(slot), angles.sin(slot));
                }
            };
        }
        return (block, shared, angles) -> {
            if ((shared & outside) == outside) {
                kernels.exchange(block, free, inside & ~target, target);
            }
        };
    }

    private static BlockPass rotation(double[] matrices, int[] bits, int[] packed, int free, Kernels kernels) {
        int target = packed[packed.length - 1];
        int[] selectors = Arrays.copyOf(bits, bits.length - 1);
        int used = BitMasks.union(packed);
        if ((used & Kernels.LOW_BITS) != 0 && (free | used) >= MIN_BLOCK_FOR_LOW_BITS) {
            return rotationOnLowBits(matrices, selectors, packed, free & ~Kernels.LOW_BITS, kernels);
        }
        int[] insideBits = ofSelectors(packed, -1, which -> packed[which]);
        int[] insideWeights = ofSelectors(packed, -1, which -> 1 << which);
        return (block, shared, angles) -> {
            int chosenOutside = BitMasks.collect(shared, selectors);
            for (int value = 0; value < 1 << insideBits.length; value++) {
                int matrix = chosenOutside | BitMasks.spread(value, insideWeights);
                kernels.rotate(
                        block,
                        free,
                        BitMasks.spread(value, insideBits),
                        target,
                        matrices,
                        matrix * GateMatrices.LENGTH);
            }
        };
    }

    /** The low bits choose each lane's matrix within one pass, where taking their values in turn could not use vectors. */
    private static BlockPass rotationOnLowBits(
            double[] matrices, int[] selectors, int[] packed, int free, Kernels kernels) {
        int target = packed[packed.length - 1];
        int[] packedSelectors = Arrays.copyOf(packed, packed.length - 1);
        int[] higherBits = ofSelectors(packed, ~Kernels.LOW_BITS, which -> packed[which]);
        return (block, shared, angles) -> {
            int chosenOutside = BitMasks.collect(shared, selectors);
            int[] at = new int[Kernels.LOW_BITS + 1];
            for (int value = 0; value < 1 << higherBits.length; value++) {
                int fixed = BitMasks.spread(value, higherBits);
                for (int low = 0; low < at.length; low++) {
                    at[low] = (chosenOutside | BitMasks.collect(fixed | low, packedSelectors)) * GateMatrices.LENGTH;
                }
                kernels.rotateByLowBits(block, free, fixed, target, matrices, at);
            }
        };
    }

    /** A property of each selector whose bit in the block is among these. */
    private static int[] ofSelectors(int[] packed, int among, IntUnaryOperator property) {
        return IntStream.range(0, packed.length - 1)
                .filter(which -> (packed[which] & among) != 0)
                .map(property)
                .toArray();
    }
}

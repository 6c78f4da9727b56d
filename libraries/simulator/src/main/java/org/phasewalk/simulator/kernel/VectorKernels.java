package org.phasewalk.simulator.kernel;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the processor's vectors. They use no fused multiply-add, so they round as the scalar loops do.
 * Short loops, and those that skip some of a vector's lanes, are left to the scalar loops.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> WIDEST = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    /**
     * The class of the widest vectors. In a long loop body Java 17 may not have found a result's class by the time it compiles the
     * store, and the loop then runs ten times slower. A cast to this class tells it.
     */
    private static final Class<? extends DoubleVector> EXACT =
            WIDEST.vectorType().asSubclass(DoubleVector.class);

    private static final int LANES = WIDEST.length() - 1;
    // Vector code is very slow until the JVM has compiled it, so small states are left to the scalar loops.
    private static final int MIN_FREE_BITS = 8;
    private static final int MIN_TRANSFER_LENGTH = 1 << 14;

    /** For each bit of a lane's number, the shuffle that flips it. */
    private static final List<VectorShuffle<Double>> PARTNERS = IntStream.range(0, Integer.bitCount(LANES))
            .mapToObj(bit -> VectorShuffle.fromOp(WIDEST, lane -> lane ^ (1 << bit)))
            .toList();

    private static boolean isVectorisable(int free) {
        return (free & LANES) == LANES && Integer.bitCount(free) >= MIN_FREE_BITS;
    }

    @Override
    public void rotate(double[] state, int free, int fixed, int target, double[] matrices, int at) {
        if (!isVectorisable(free)) {
            SCALAR.rotate(state, free, fixed, target, matrices, at);
        } else if (matrices[at + 1] == 0 && matrices[at + 3] == 0 && matrices[at + 5] == 0 && matrices[at + 7] == 0) {
            // A real matrix treats both halves of the array alike.
            rotateReal(state, (free & ~LANES) | state.length / 2, fixed, target, matrices, at);
        } else {
            rotateComplex(state, free & ~LANES, fixed, target, byLane(matrices, lane -> at, 0));
        }
    }

    private static void rotateReal(double[] state, int free, int fixed, int target, double[] matrices, int at) {
        DoubleVector a = DoubleVector.broadcast(WIDEST, matrices[at]);
        DoubleVector b = DoubleVector.broadcast(WIDEST, matrices[at + 2]);
        DoubleVector c = DoubleVector.broadcast(WIDEST, matrices[at + 4]);
        DoubleVector d = DoubleVector.broadcast(WIDEST, matrices[at + 6]);
        int subset = 0;
        do {
            int zero = fixed | subset;
            DoubleVector x = DoubleVector.fromArray(WIDEST, state, zero);
            DoubleVector y = DoubleVector.fromArray(WIDEST, state, zero | target);
            a.mul(x).add(b.mul(y)).intoArray(state, zero);
            c.mul(x).add(d.mul(y)).intoArray(state, zero | target);
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    @Override
    public void rotateByLowBits(double[] state, int free, int fixed, int target, double[] matrices, int[] at) {
        if (!isVectorisable(free | LOW_BITS) || LANES > LOW_BITS) {
            SCALAR.rotateByLowBits(state, free, fixed, target, matrices, at);
            return;
        }
        // Narrower vectors take several to cover the low bits.
        for (int low = 0; low <= LOW_BITS; low += WIDEST.length()) {
            int first = low;
            if ((target & LANES) != 0) {
                rotateWithinVectors(
                        state,
                        free,
                        fixed | low,
                        target,
                        byLane(matrices, lane -> at[(first + lane) & ~target], target));
            } else if ((low & target) == 0) {
                rotateComplex(state, free, fixed | low, target, byLane(matrices, lane -> at[first + lane], 0));
            }
        }
    }

    /**
     * A vector for each of the eight numbers of the lanes' matrices. In the lanes that have the bit {@code mirrored}, the four
     * complex entries are in reverse, so that the first is always the one for the lane's own amplitude.
     */
    private static double[] byLane(double[] matrices, IntUnaryOperator at, int mirrored) {
        double[] entries = new double[8 * WIDEST.length()];
        for (int lane = 0; lane <= LANES; lane++) {
            int first = at.applyAsInt(lane);
            for (int number = 0; number < 8; number++) {
                entries[number * WIDEST.length() + lane] =
                        matrices[first + ((lane & mirrored) == 0 ? number : number ^ 6)];
            }
        }
        return entries;
    }

    /** The partner of each entry is in another lane of its own vector. */
    private static void rotateWithinVectors(double[] state, int free, int fixed, int target, double[] entries) {
        int half = state.length / 2;
        DoubleVector aRe = DoubleVector.fromArray(WIDEST, entries, 0);
        DoubleVector aIm = DoubleVector.fromArray(WIDEST, entries, WIDEST.length());
        DoubleVector bRe = DoubleVector.fromArray(WIDEST, entries, 2 * WIDEST.length());
        DoubleVector bIm = DoubleVector.fromArray(WIDEST, entries, 3 * WIDEST.length());
        VectorShuffle<Double> partners = PARTNERS.get(Integer.numberOfTrailingZeros(target));
        int subset = 0;
        do {
            int at = fixed | subset;
            DoubleVector xRe = DoubleVector.fromArray(WIDEST, state, at);
            DoubleVector xIm = DoubleVector.fromArray(WIDEST, state, half + at);
            DoubleVector yRe = xRe.rearrange(partners);
            DoubleVector yIm = xIm.rearrange(partners);
            EXACT.cast(aRe.mul(xRe).sub(aIm.mul(xIm)).add(bRe.mul(yRe).sub(bIm.mul(yIm))))
                    .intoArray(state, at);
            EXACT.cast(aRe.mul(xIm).add(aIm.mul(xRe)).add(bRe.mul(yIm).add(bIm.mul(yRe))))
                    .intoArray(state, half + at);
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    private static void rotateComplex(double[] state, int free, int fixed, int target, double[] entries) {
        int half = state.length / 2;
        DoubleVector aRe = DoubleVector.fromArray(WIDEST, entries, 0);
        DoubleVector aIm = DoubleVector.fromArray(WIDEST, entries, WIDEST.length());
        DoubleVector bRe = DoubleVector.fromArray(WIDEST, entries, 2 * WIDEST.length());
        DoubleVector bIm = DoubleVector.fromArray(WIDEST, entries, 3 * WIDEST.length());
        DoubleVector cRe = DoubleVector.fromArray(WIDEST, entries, 4 * WIDEST.length());
        DoubleVector cIm = DoubleVector.fromArray(WIDEST, entries, 5 * WIDEST.length());
        DoubleVector dRe = DoubleVector.fromArray(WIDEST, entries, 6 * WIDEST.length());
        DoubleVector dIm = DoubleVector.fromArray(WIDEST, entries, 7 * WIDEST.length());
        int subset = 0;
        do {
            int zero = fixed | subset;
            int one = zero | target;
            DoubleVector xRe = DoubleVector.fromArray(WIDEST, state, zero);
            DoubleVector xIm = DoubleVector.fromArray(WIDEST, state, half + zero);
            DoubleVector yRe = DoubleVector.fromArray(WIDEST, state, one);
            DoubleVector yIm = DoubleVector.fromArray(WIDEST, state, half + one);
            EXACT.cast(aRe.mul(xRe).sub(aIm.mul(xIm)).add(bRe.mul(yRe).sub(bIm.mul(yIm))))
                    .intoArray(state, zero);
            EXACT.cast(aRe.mul(xIm).add(aIm.mul(xRe)).add(bRe.mul(yIm).add(bIm.mul(yRe))))
                    .intoArray(state, half + zero);
            EXACT.cast(cRe.mul(xRe).sub(cIm.mul(xIm)).add(dRe.mul(yRe).sub(dIm.mul(yIm))))
                    .intoArray(state, one);
            EXACT.cast(cRe.mul(xIm).add(cIm.mul(xRe)).add(dRe.mul(yIm).add(dIm.mul(yRe))))
                    .intoArray(state, half + one);
            subset = (subset - free) & free;
        } while (subset != 0);
    }

    @Override
    public void exchange(double[] state, int free, int fixed, int target) {
        if (!isVectorisable(free)) {
            SCALAR.exchange(state, free, fixed, target);
            return;
        }
        int vectors = (free & ~LANES) | state.length / 2;
        int subset = 0;
        do {
            int zero = fixed | subset;
            DoubleVector x = DoubleVector.fromArray(WIDEST, state, zero);
            DoubleVector.fromArray(WIDEST, state, zero | target).intoArray(state, zero);
            x.intoArray(state, zero | target);
            subset = (subset - vectors) & vectors;
        } while (subset != 0);
    }

    @Override
    public void scale(double[] state, int free, int fixed, double re, double im) {
        if (!isVectorisable(free)) {
            SCALAR.scale(state, free, fixed, re, im);
            return;
        }
        int half = state.length / 2;
        int vectors = free & ~LANES;
        DoubleVector cos = DoubleVector.broadcast(WIDEST, re);
        DoubleVector sin = DoubleVector.broadcast(WIDEST, im);
        int subset = 0;
        do {
            int at = fixed | subset;
            DoubleVector xRe = DoubleVector.fromArray(WIDEST, state, at);
            DoubleVector xIm = DoubleVector.fromArray(WIDEST, state, half + at);
            cos.mul(xRe).sub(sin.mul(xIm)).intoArray(state, at);
            cos.mul(xIm).add(sin.mul(xRe)).intoArray(state, half + at);
            subset = (subset - vectors) & vectors;
        } while (subset != 0);
    }

    @Override
    public void transfer(double[] state, int length, int first, int second, double[] matrix) {
        if (length < MIN_TRANSFER_LENGTH || WIDEST.length() < FOUR.length()) {
            SCALAR.transfer(state, length, first, second, matrix);
            return;
        }
        int digits = 3 * first | 3 * second;
        int[] offsets = new int[16];
        for (int index = 0; index < 16; index++) {
            offsets[index] = (index >> 2) * first + (index & 3) * second;
        }
        double[] sums = new double[16];
        for (int base = 0; base < length; base = ((base | digits) + 1) & ~digits) {
            multiply(matrix, state, base, offsets, sums);
            for (int row = 0; row < 16; row++) {
                state[base + offsets[row]] = sums[row];
            }
        }
    }

    private static void multiply(double[] matrix, double[] state, int base, int[] offsets, double[] sums) {
        DoubleVector i = DoubleVector.zero(FOUR);
        DoubleVector x = i;
        DoubleVector y = i;
        DoubleVector z = i;
        for (int column = 0; column < 16; column++) {
            DoubleVector old = DoubleVector.broadcast(FOUR, state[base + offsets[column]]);
            i = i.add(DoubleVector.fromArray(FOUR, matrix, 16 * column).mul(old));
            x = x.add(DoubleVector.fromArray(FOUR, matrix, 16 * column + 4).mul(old));
            y = y.add(DoubleVector.fromArray(FOUR, matrix, 16 * column + 8).mul(old));
            z = z.add(DoubleVector.fromArray(FOUR, matrix, 16 * column + 12).mul(old));
        }
        i.intoArray(sums, 0);
        x.intoArray(sums, 4);
        y.intoArray(sums, 8);
        z.intoArray(sums, 12);
    }
}

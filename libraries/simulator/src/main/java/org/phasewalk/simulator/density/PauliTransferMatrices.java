package org.phasewalk.simulator.density;

import org.phasewalk.simulator.wiring.GateMatrices;

/**
 * Pauli transfer matrices, stored column by column. A wire's state is ρ = (r₀I + r₁X + r₂Y + r₃Z)/2, so a channel is a
 * real 4×4 matrix on one wire and a real 16×16 matrix on two, whose index is 4·first + second.
 */
final class PauliTransferMatrices {
    static final double[] IDENTITY = diagonal(1, 1, 1);
    static final double[] X = diagonal(1, -1, -1);
    static final double[] H = {1, 0, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0};

    /** CZ takes the Pauli product at each index to the one listed here, and negates XY and YX. */
    private static final int[] CZ_IMAGE = {0, 13, 14, 3, 7, 10, 9, 4, 11, 6, 5, 8, 12, 1, 2, 15};

    private PauliTransferMatrices() {}

    static double[] diagonal(double x, double y, double z) {
        return new double[] {1, 0, 0, 0, 0, x, 0, 0, 0, 0, y, 0, 0, 0, 0, z};
    }

    static double[] phase(double cos, double sin) {
        return new double[] {1, 0, 0, 0, 0, cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1};
    }

    static double[] relaxation(double population, double coherence) {
        double[] transfer = diagonal(coherence, coherence, population);
        transfer[3] = 1 - population;
        return transfer;
    }

    /**
     * The transfer matrix of a unitary in the layout of {@link GateMatrices}. Its columns are the Bloch vectors of the
     * images of |+⟩, |+i⟩ and |0⟩.
     */
    static double[] unitary(double[] u) {
        double[] transfer = new double[16];
        transfer[0] = 1;
        writeBloch(u[0] + u[2], u[1] + u[3], u[4] + u[6], u[5] + u[7], transfer, 4);
        writeBloch(u[0] - u[3], u[1] + u[2], u[4] - u[7], u[5] + u[6], transfer, 8);
        writeBloch(u[0], u[1], u[4], u[5], transfer, 12);
        return transfer;
    }

    private static void writeBloch(double zeroRe, double zeroIm, double oneRe, double oneIm, double[] into, int at) {
        double zero = zeroRe * zeroRe + zeroIm * zeroIm;
        double one = oneRe * oneRe + oneIm * oneIm;
        into[at + 1] = 2 * (zeroRe * oneRe + zeroIm * oneIm) / (zero + one);
        into[at + 2] = 2 * (zeroRe * oneIm - zeroIm * oneRe) / (zero + one);
        into[at + 3] = (zero - one) / (zero + one);
    }

    static double[] product(double[] later, double[] earlier) {
        double[] product = earlier.clone();
        apply(later, product, product.length, 1);
        return product;
    }

    /** Applies a one-wire matrix to the base-4 digit of the index that has this stride. */
    static void apply(double[] m, double[] state, int length, int stride) {
        int digit = 3 * stride;
        for (int at = 0; at < length; at = ((at | digit) + 1) & ~digit) {
            double i = state[at];
            double x = state[at + stride];
            double y = state[at + 2 * stride];
            double z = state[at + digit];
            // A channel keeps the trace, so its first row is (1, 0, 0, 0).
            state[at + stride] = m[1] * i + m[5] * x + m[9] * y + m[13] * z;
            state[at + 2 * stride] = m[2] * i + m[6] * x + m[10] * y + m[14] * z;
            state[at + digit] = m[3] * i + m[7] * x + m[11] * y + m[15] * z;
        }
    }

    /** Follows a one-wire matrix, in place, by a phase gate. */
    static void thenPhase(double[] transfer, double cos, double sin) {
        for (int column = 0; column < transfer.length; column += 4) {
            double x = transfer[column + 1];
            double y = transfer[column + 2];
            transfer[column + 1] = cos * x - sin * y;
            transfer[column + 2] = sin * x + cos * y;
        }
    }

    static double[] pairIdentity() {
        double[] pair = new double[256];
        for (int index = 0; index < 16; index++) {
            pair[17 * index] = 1;
        }
        return pair;
    }

    static void thenCz(double[] pair) {
        for (int column = 0; column < pair.length; column += 16) {
            for (int row = 0; row < 16; row++) {
                int image = CZ_IMAGE[row];
                if (row < image) {
                    double sign = row == 6 ? -1 : 1;
                    double moved = pair[column + row];
                    pair[column + row] = sign * pair[column + image];
                    pair[column + image] = sign * moved;
                }
            }
        }
    }

    /** Follows a pair's matrix by a phase on the state 11. */
    static void thenControlledPhase(double[] pair, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int column = 0; column < pair.length; column += 16) {
            // Each wire's coherences turn where the other is 1. Where both have coherences, 11 turns against 00.
            turnWhereOne(pair, column, 4, 3, cos, sin);
            turnWhereOne(pair, column, 1, 12, cos, sin);
            double real = (pair[column + 5] - pair[column + 10]) / 2;
            double imaginary = (pair[column + 6] + pair[column + 9]) / 2;
            double moreReal = (cos - 1) * real - sin * imaginary;
            double moreImaginary = sin * real + (cos - 1) * imaginary;
            pair[column + 5] += moreReal;
            pair[column + 10] -= moreReal;
            pair[column + 6] += moreImaginary;
            pair[column + 9] += moreImaginary;
        }
    }

    /**
     * Turns one wire about Z where another is 1, for the coefficients at one index whose digits for both wires are I.
     *
     * @param stride that of the wire that turns
     * @param otherZ the distance from the other wire's I to its Z
     */
    static void turnWhereOne(double[] state, int at, int stride, int otherZ, double cos, double sin) {
        int x = at + stride;
        int y = x + stride;
        double oneX = (state[x] - state[x + otherZ]) / 2;
        double oneY = (state[y] - state[y + otherZ]) / 2;
        double moreX = (cos - 1) * oneX - sin * oneY;
        double moreY = sin * oneX + (cos - 1) * oneY;
        state[x] += moreX;
        state[x + otherZ] -= moreX;
        state[y] += moreY;
        state[y + otherZ] -= moreY;
    }

    static void thenDepolarise(double[] pair, double lambda) {
        for (int at = 0; at < pair.length; at++) {
            if (at % 16 != 0) {
                pair[at] *= 1 - lambda;
            }
        }
    }
}

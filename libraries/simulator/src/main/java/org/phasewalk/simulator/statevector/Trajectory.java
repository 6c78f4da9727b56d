package org.phasewalk.simulator.statevector;

import org.jspecify.annotations.Nullable;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.wiring.GateMatrices;

/**
 * The state vector of the shots that have had one history so far. Gates and noise on one qubit gather in a 2×2 matrix
 * until another qubit is acted on, so a run of them costs at most two passes over the amplitudes.
 */
final class Trajectory {
    private static final double[] IDENTITY = GateMatrices.phase(1, 0);

    private final double[] state;
    private final Kernels kernels;
    private int pendingBit;
    private double[] pending = IDENTITY;
    /** The reduced density matrix of {@link #pendingBit} before the pending matrix: ρ₀₀, ρ₁₁, Re ρ₀₁ and Im ρ₀₁. */
    private double @Nullable [] reduced;

    Trajectory(int qubits, Kernels kernels) {
        this(new double[2 << qubits], kernels);
        state[0] = 1;
    }

    private Trajectory(double[] state, Kernels kernels) {
        this.state = state;
        this.kernels = kernels;
    }

    Trajectory copy() {
        Trajectory copy = new Trajectory(state.clone(), kernels);
        copy.pendingBit = pendingBit;
        copy.pending = pending;
        copy.reduced = reduced;
        return copy;
    }

    /** Applies any matrix to one qubit. */
    void apply(double[] matrix, int bit) {
        switchTo(bit);
        pending = GateMatrices.product(matrix, pending);
    }

    /** The chance that a qubit is 1. Also renormalises the state. */
    double population(int bit) {
        switchTo(bit);
        if (reduced == null) {
            reduced = reduce(bit);
        }
        double one = weight(reduced, 4);
        double norm = weight(reduced, 0) + one;
        double scale = 1 / Math.sqrt(norm);
        pending = GateMatrices.product(new double[] {scale, 0, 0, 0, 0, 0, scale, 0}, pending);
        return one / norm;
    }

    /** The amplitudes with nothing pending, for the caller to read or change. */
    double[] amplitudes() {
        switchTo(0);
        return state;
    }

    private void switchTo(int bit) {
        if (pendingBit != bit) {
            if (pendingBit != 0) {
                kernels.rotate(state, (state.length / 2 - 1) & ~pendingBit, 0, pendingBit, pending, 0);
            }
            pendingBit = bit;
            pending = IDENTITY;
            reduced = null;
        }
    }

    /** A diagonal entry of MρM†, for the row of the pending M that starts at the index {@code row}. */
    private double weight(double[] rho, int row) {
        double aRe = pending[row];
        double aIm = pending[row + 1];
        double bRe = pending[row + 2];
        double bIm = pending[row + 3];
        double cross = (aRe * bRe + aIm * bIm) * rho[2] - (aIm * bRe - aRe * bIm) * rho[3];
        return Math.max(0, (aRe * aRe + aIm * aIm) * rho[0] + (bRe * bRe + bIm * bIm) * rho[1] + 2 * cross);
    }

    private double[] reduce(int bit) {
        int half = state.length / 2;
        double zero = 0;
        double one = 0;
        double re = 0;
        double im = 0;
        for (int at = 0; at < half; at = ((at | bit) + 1) & ~bit) {
            double xRe = state[at];
            double xIm = state[half + at];
            double yRe = state[at + bit];
            double yIm = state[half + at + bit];
            zero += xRe * xRe + xIm * xIm;
            one += yRe * yRe + yIm * yIm;
            re += xRe * yRe + xIm * yIm;
            im += xIm * yRe - xRe * yIm;
        }
        return new double[] {zero, one, re, im};
    }
}

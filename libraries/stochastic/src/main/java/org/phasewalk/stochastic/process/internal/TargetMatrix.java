package org.phasewalk.stochastic.process.internal;

import org.hipparchus.complex.Complex;
import org.phasewalk.circuit.gate.Operation;

/** What a gate of a state preparation does to its last qubit, where all its other qubits are 1. */
public record TargetMatrix(Complex topLeft, Complex topRight, Complex bottomLeft, Complex bottomRight) {
    private static final TargetMatrix FLIP = real(0, 1, 1, 0);
    private static final double ROOT_HALF = Math.sqrt(0.5);

    public static TargetMatrix of(Operation gate) {
        double angle = gate.angle().constant();
        return switch (gate.gate()) {
            case X, CX, MCX -> FLIP;
            case H -> real(ROOT_HALF, ROOT_HALF, ROOT_HALF, -ROOT_HALF);
            case RY -> real(Math.cos(angle / 2), -Math.sin(angle / 2), Math.sin(angle / 2), Math.cos(angle / 2));
            case CZ -> real(1, 0, 0, -1);
            case P, CP ->
                new TargetMatrix(
                        Complex.ONE, Complex.ZERO, Complex.ZERO, new Complex(Math.cos(angle), Math.sin(angle)));
            case SX, RZ, ECR, RESET, DELAY ->
                throw new IllegalArgumentException(
                        "no state preparation has a " + gate.gate().label());
        };
    }

    private static TargetMatrix real(double topLeft, double topRight, double bottomLeft, double bottomRight) {
        return new TargetMatrix(
                new Complex(topLeft), new Complex(topRight), new Complex(bottomLeft), new Complex(bottomRight));
    }

    public boolean isDiagonal() {
        return topRight.isZero() && bottomLeft.isZero();
    }

    public boolean isFlip() {
        return equals(FLIP);
    }

    /** The two amplitudes of a qubit after the gate. */
    public Complex[] times(Complex[] amplitudes) {
        return new Complex[] {
            topLeft.multiply(amplitudes[0]).add(topRight.multiply(amplitudes[1])),
            bottomLeft.multiply(amplitudes[0]).add(bottomRight.multiply(amplitudes[1]))
        };
    }
}

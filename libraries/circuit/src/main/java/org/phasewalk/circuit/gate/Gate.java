package org.phasewalk.circuit.gate;

import java.util.Locale;

/** What a circuit can do to qubits, as OpenQASM 3's standard library defines it. Controls come first. */
public enum Gate {
    H(1, false),
    X(1, false),
    SX(1, false),
    RY(1, true),
    RZ(1, true),
    /** diag(1, e^{iθ}). */
    P(1, true),
    CX(2, false),
    CZ(2, false),
    /** The echoed cross-resonance gate on (a, b): S on a, SX on b, CX from a to b, X on a. Not symmetric. */
    ECR(2, false),
    /** diag(1, 1, 1, e^{iθ}). */
    CP(2, true),
    /** X on the last qubit when all the others, two or more, are 1. */
    MCX(3, false),
    /** Discards the qubit's state and leaves it in |0⟩. */
    RESET(1, false),
    /** Leaves the qubit idle for the operation's {@link Operation#duration() duration}. */
    DELAY(1, false);

    private final String label = name().toLowerCase(Locale.ROOT);
    private final int qubits;
    private final boolean takesAngle;

    Gate(int qubits, boolean takesAngle) {
        this.qubits = qubits;
        this.takesAngle = takesAngle;
    }

    /** The gate that flips its last qubit when all of so many controls are 1: X, CX or MCX. */
    public static Gate controlledX(int controls) {
        return controls == 0 ? X : controls == 1 ? CX : MCX;
    }

    public boolean fits(int qubitCount) {
        return this == MCX ? qubitCount >= qubits : qubitCount == qubits;
    }

    public boolean takesAngle() {
        return takesAngle;
    }

    /** The gate's name in messages and calibrations. */
    public String label() {
        return label;
    }
}

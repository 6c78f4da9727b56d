package org.phasewalk.circuit.qasm;

/** Text that is not a circuit in the part of OpenQASM that {@link QasmReader} or {@link StatePreparationReader} reads. */
public final class InvalidQasmException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    InvalidQasmException(int line, String reason) {
        super("line " + line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** The number of the offending line, counted from 1. */
    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }
}

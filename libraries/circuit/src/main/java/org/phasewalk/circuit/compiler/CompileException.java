package org.phasewalk.circuit.compiler;

/** A circuit that a device cannot run under its calibration. The message gives the numbers. */
public final class CompileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CompileException(String message) {
        super(message);
    }
}

package org.phasewalk.circuit.device;

/** A snapshot that cannot be read as a device and its calibration. */
public final class InvalidDeviceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String reason;

    public InvalidDeviceException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** The path of the offending value, such as {@code properties.qubits[2][0].unit}. */
    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }
}

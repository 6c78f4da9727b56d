package org.phasewalk.stochastic.input;

/** A refusal of a request, for the user to read: which field is at fault, and why. */
public final class InvalidRequestException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String reason;

    /** The field is a path such as {@code estimate[0].strikes}, or {@code request} for the whole document. */
    public InvalidRequestException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }
}

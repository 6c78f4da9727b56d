package org.phasewalk.schema;

/** A record that no retry will make readable. It belongs on the dead-letter topic. */
public final class UnreadableMessageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableMessageException(String cause) {
        super(cause);
    }

    public UnreadableMessageException(String cause, Throwable source) {
        super(cause, source);
    }
}

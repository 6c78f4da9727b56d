package org.phasewalk.service.kafka;

/** Kafka will never take a record as it is, usually because it is larger than its topic allows. */
public final class RecordRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RecordRefusedException(int bytes, Throwable cause) {
        super("Kafka refuses this message of " + bytes + " bytes: " + cause.getMessage(), cause);
    }
}

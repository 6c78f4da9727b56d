package org.phasewalk.worker.ibmq.provider;

import java.time.Duration;

/** A call that did not give what was asked. Its message is fit for users, and it has no cause that might hold a secret. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** The request did not get as far as the service: there was no connection, or no valid token. */
        NOT_RECEIVED,
        /** The service may have acted: a timeout, a broken connection, a 5xx, or a reply that is not its JSON. */
        UNCERTAIN,
        /** The service answered that it will not act. After a 401 or a 429 it may have done so all the same. */
        REFUSED
    }

    private final Kind kind;
    private final int status;
    private final String code;
    private final Duration retryAfter;
    private final boolean inKeyExchange;

    ProviderException(Kind kind, String message) {
        this(kind, message, 0, "", Duration.ZERO);
    }

    ProviderException(Kind kind, String message, int status, String code, Duration retryAfter) {
        this(kind, message, status, code, retryAfter, false);
    }

    private ProviderException(
            Kind kind, String message, int status, String code, Duration retryAfter, boolean inKeyExchange) {
        super(message);
        this.inKeyExchange = inKeyExchange;
        this.kind = kind;
        this.status = status;
        this.code = code;
        this.retryAfter = retryAfter;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public Kind kind() {
        return kind;
    }

    /** The HTTP status, or 0 if there was none. */
    public int status() {
        return status;
    }

    /** IBM's error code, or the empty string. */
    public String code() {
        return code;
    }

    /** The wait that the service asked for in {@code Retry-After}, or zero. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** Whether the service itself says that it does not have, or will not give, what was asked for. */
    public boolean isDenial() {
        return kind == Kind.REFUSED && status != 429;
    }

    /** Whether the answer was a status of 4xx that is not about time or rate, from the service or from a proxy before it. */
    public boolean isClientError() {
        return status / 100 == 4 && status != 408 && status != 429;
    }

    /** Whether the service says that it has no such thing. */
    public boolean isNotFound() {
        return isDenial() && status == 404;
    }

    /** This failure as the cause for which another call was not made. */
    ProviderException asNotReceived(String preface) {
        return new ProviderException(Kind.NOT_RECEIVED, preface + reason(), status, code, retryAfter);
    }

    /** This failure of the token service as the cause for which a call was not made. */
    ProviderException asKeyExchangeFailure(String preface) {
        return new ProviderException(Kind.NOT_RECEIVED, preface + reason(), status, code, retryAfter, true);
    }

    /** Whether the key gave no token. Any call can meet that, since it renews the token when it has to. */
    public boolean isInKeyExchange() {
        return inKeyExchange;
    }
}

package org.phasewalk.orchestrator.http;

import org.jspecify.annotations.Nullable;

/** A call that the API turns down, with the problem to answer. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Refusal(int status, @Nullable String field, String cause) {
        super(cause, null, false, false);
        this.problem = Problem.of(status, field, cause);
    }

    public static Refusal badInput(String field, String cause) {
        return new Refusal(400, field, cause);
    }

    public static Refusal notFound(String cause) {
        return new Refusal(404, null, cause);
    }

    /** The call is well formed, and does not suit the present state. */
    public static Refusal conflict(String cause) {
        return new Refusal(409, null, cause);
    }

    public Problem problem() {
        return problem;
    }
}

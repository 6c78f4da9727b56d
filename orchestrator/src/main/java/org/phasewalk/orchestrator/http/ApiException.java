package org.phasewalk.orchestrator.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.ProblemDetail;

/** A call that the API turns down, with the problem to answer. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient ProblemDetail problem;

    public ApiException(int status, @Nullable String field, String cause) {
        super(cause, null, false, false);
        this.problem = problem(status, field, cause);
    }

    /** A problem document whose detail starts with the field at fault, if there is one. */
    public static ProblemDetail problem(int status, @Nullable String field, String cause) {
        String title = HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDetail("about:blank", title, status, field == null ? cause : field + ": " + cause, field);
    }

    public static ApiException badInput(String field, String cause) {
        return new ApiException(400, field, cause);
    }

    public static ApiException notFound(String cause) {
        return new ApiException(404, null, cause);
    }

    /** The call is well formed, and does not suit the present state. */
    public static ApiException conflict(String cause) {
        return new ApiException(409, null, cause);
    }

    public ProblemDetail problem() {
        return problem;
    }
}

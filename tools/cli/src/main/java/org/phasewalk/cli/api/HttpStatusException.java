package org.phasewalk.cli.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.HttpURLConnection;
import org.phasewalk.cli.failure.CommandException;
import org.phasewalk.cli.failure.ExitStatus;

/** The server answered with an HTTP status other than 2xx. */
public final class HttpStatusException extends CommandException {
    private static final long serialVersionUID = 1L;
    private static final int TOO_MANY_REQUESTS = 429;

    private final int httpStatus;
    private final String field;

    private HttpStatusException(ExitStatus status, int httpStatus, String field, String message) {
        super(status, message);
        this.httpStatus = httpStatus;
        this.field = field;
    }

    /** @param problem an RFC 9457 document, or a missing node if the answer was something else */
    static HttpStatusException of(int httpStatus, JsonNode problem, String server) {
        boolean explained = problem.hasNonNull("detail");
        String message = explained ? problem.path("detail").asText() : server + " answered with status " + httpStatus;
        boolean denied =
                httpStatus == HttpURLConnection.HTTP_UNAUTHORIZED || httpStatus == HttpURLConnection.HTTP_FORBIDDEN;
        if (httpStatus == HttpURLConnection.HTTP_UNAUTHORIZED) {
            message += "\nSet PHASEWALK_TOKEN to the secret of one of the server's tokens.";
        } else if (!explained && !denied && httpStatus < HttpURLConnection.HTTP_INTERNAL_ERROR) {
            message += ". Is that the address of a Phasewalk server?";
        }
        boolean clientAtFault = httpStatus / 100 == 4 && httpStatus != TOO_MANY_REQUESTS && (explained || denied);
        return new HttpStatusException(
                clientAtFault ? ExitStatus.BAD_INPUT : ExitStatus.UNAVAILABLE,
                httpStatus,
                problem.path("field").asText(""),
                message);
    }

    /** The field at fault; empty if there is none. */
    public String field() {
        return field;
    }

    public boolean isNotFound() {
        return httpStatus == HttpURLConnection.HTTP_NOT_FOUND;
    }

    /** Whether the server, or a proxy before it, cannot serve just now. */
    boolean isOutage() {
        return httpStatus >= HttpURLConnection.HTTP_BAD_GATEWAY && httpStatus <= HttpURLConnection.HTTP_GATEWAY_TIMEOUT;
    }
}

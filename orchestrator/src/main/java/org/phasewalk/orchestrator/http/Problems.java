package org.phasewalk.orchestrator.http;

import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.orchestrator.database.Outage;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Answers every failure of a route with a problem document. */
public class Problems {
    @ServerExceptionMapper
    public Response answer(RuntimeException failure) {
        Problem problem = describe(failure);
        Response.ResponseBuilder response = Response.status(problem.status()).type(Problem.MEDIA_TYPE);
        if (problem.status() == 503 || problem.status() == 429) {
            response.header("Retry-After", 5);
        }
        return response.entity(problem).build();
    }

    /** A failed commit reaches a route as a checked exception that it never declared. */
    @ServerExceptionMapper
    public Response answerUndeclared(Exception failure) {
        return answer(new IllegalStateException(failure));
    }

    public static Problem describe(RuntimeException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.problem();
        }
        if (failure instanceof InvalidRequestException invalid) {
            return Problem.of(400, invalid.field(), invalid.reason());
        }
        if (failure instanceof InvalidDeviceException invalid) {
            return Problem.of(400, invalid.field(), invalid.reason());
        }
        if (failure instanceof WebApplicationException routing) {
            return Problem.of(
                    routing.getResponse().getStatus(), null, "no route takes this call; /q/openapi lists the routes");
        }
        if (Outage.explains(failure)) {
            Log.warnf("A call failed because the database is away: %s", failure);
            return Problem.of(503, null, "the database is not available; try again shortly");
        }
        Log.error("A call failed", failure);
        return Problem.of(500, null, "the server failed to answer; its log has the cause");
    }
}

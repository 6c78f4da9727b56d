package org.phasewalk.orchestrator.http;

import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.phasewalk.circuit.device.InvalidDeviceException;
import org.phasewalk.schema.rest.ProblemDetail;
import org.phasewalk.service.outage.OutageClassifier;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Answers every failure of a route with a problem document. */
public class ProblemMapper {
    @ServerExceptionMapper
    public Response answer(RuntimeException failure) {
        ProblemDetail problem = describe(failure);
        Response.ResponseBuilder response = Response.status(problem.status()).type(ProblemDetail.MEDIA_TYPE);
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

    public static ProblemDetail describe(RuntimeException failure) {
        if (failure instanceof ApiException refusal) {
            return refusal.problem();
        }
        if (failure instanceof InvalidRequestException invalid) {
            return ApiException.problem(400, invalid.field(), invalid.reason());
        }
        if (failure instanceof InvalidDeviceException invalid) {
            return ApiException.problem(400, invalid.field(), invalid.reason());
        }
        if (failure instanceof WebApplicationException routing) {
            return ApiException.problem(
                    routing.getResponse().getStatus(), null, "no route takes this call; /q/openapi lists the routes");
        }
        if (OutageClassifier.indicatesOutage(failure)) {
            Log.warnf("A call failed because the database is away: %s", failure);
            return ApiException.problem(503, null, "the database is not available; try again shortly");
        }
        Log.error("A call failed", failure);
        return ApiException.problem(500, null, "the server failed to answer; its log has the cause");
    }
}

package org.phasewalk.orchestrator.submission;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.access.ReadOnlyAllowed;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.request.RequestReader;

@Path("/v1/plans")
@Tag(name = "Campaigns")
@ReadOnlyAllowed
public class PlanResource {
    private final PlanningService planning;

    PlanResource(PlanningService planning) {
        this.planning = planning;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say what a request would cost, without running or storing anything")
    @RequestBody(ref = "Request")
    public PlanSummary plan(byte[] body, @RestQuery @Nullable String backend) {
        return planning.whenThereIsRoom(
                body,
                backend,
                document -> planning.plan(RequestReader.read(document)).summary());
    }
}

package org.phasewalk.orchestrator.submission;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.phasewalk.stochastic.request.Request;

@Path("/v1/request-schema")
@Tag(name = "Campaigns")
public class RequestSchemaResource {
    @GET
    @Produces("application/schema+json")
    @Operation(summary = "Get the JSON Schema of a request, for editors")
    public InputStream schema() {
        return requireNonNull(Request.class.getResourceAsStream("/org/phasewalk/stochastic/request.schema.json"));
    }
}

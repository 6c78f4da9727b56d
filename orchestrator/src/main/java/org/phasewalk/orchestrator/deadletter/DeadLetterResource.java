package org.phasewalk.orchestrator.deadletter;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;

@Path("/v1/dead-letters")
@Tag(name = "Operations")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class DeadLetterResource {
    private final DeadLetters letters;

    DeadLetterResource(DeadLetters letters) {
        this.letters = letters;
    }

    @GET
    @Operation(summary = "List the records that could not be read, newest first")
    public Page<DeadLetterView> list(@RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return letters.newestFirst(Paging.of(limit, after));
    }

    @GET
    @Path("{id}/payload")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Get a dead letter's bytes")
    public byte[] payload(@RestPath String id) {
        return letters.payload(Parameters.whole("id", id));
    }

    @POST
    @Path("{id}/resend")
    @Operation(summary = "Publish a dead letter again on the topic it came from")
    public DeadLetterView resend(@RestPath String id) {
        return letters.resend(Parameters.whole("id", id));
    }
}

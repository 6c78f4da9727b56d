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
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.orchestrator.messaging.Outbox;
import org.phasewalk.schema.Topics;
import org.phasewalk.schema.rest.DeadLetterResponse;
import org.phasewalk.schema.rest.Page;

@Path("/v1/dead-letters")
@Tag(name = "Operations")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class DeadLetterResource {
    private final DeadLetterRepository letters;
    private final Outbox outbox;

    DeadLetterResource(DeadLetterRepository letters, Outbox outbox) {
        this.letters = letters;
        this.outbox = outbox;
    }

    @GET
    @Operation(summary = "List the records that could not be read or published, newest first")
    public Page<DeadLetterResponse> list(@RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        return letters.newestFirst(Paging.of(limit, after));
    }

    @GET
    @Path("{id}/payload")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Get a dead letter's bytes")
    public byte[] payload(@RestPath String id) {
        return letters.get(ParameterParser.whole("id", id)).payload();
    }

    @POST
    @Path("{id}/resend")
    @Operation(summary = "Publish a dead letter again on the topic it came from")
    public DeadLetterResponse resend(@RestPath String id) {
        DeadLetterEntity letter = letters.get(ParameterParser.whole("id", id));
        DeadLetterResponse listed = letter.toResponse();
        String topic = listed.topic();
        if (topic == null || !Topics.ALL.contains(topic)) {
            throw ApiException.conflict(
                    "dead letter " + listed.id() + " does not name one of our topics as its source");
        }
        outbox.add(topic, listed.key(), letter.payload());
        letter.markResent();
        return letter.toResponse();
    }
}

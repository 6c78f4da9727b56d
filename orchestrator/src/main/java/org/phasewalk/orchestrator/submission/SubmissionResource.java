package org.phasewalk.orchestrator.submission;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.schema.rest.CampaignResponse;

@Path("/v1/campaigns")
@Tag(name = "Campaigns")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
@APIResponse(
        responseCode = "202",
        description = "Stored; it will run whatever is restarted",
        content = @Content(schema = @Schema(implementation = CampaignResponse.class)))
public class SubmissionResource {
    private final SubmissionService submissionService;
    private final ReplayService replays;
    private final SecurityIdentity caller;
    private final PlanningService planning;

    SubmissionResource(
            SubmissionService submissionService,
            ReplayService replays,
            SecurityIdentity caller,
            PlanningService planning) {
        this.submissionService = submissionService;
        this.replays = replays;
        this.caller = caller;
        this.planning = planning;
    }

    @POST
    @Operation(summary = "Submit a request. The same Idempotency-Key gives the same campaign")
    @RequestBody(ref = "Request")
    public Response submit(
            byte[] body, @RestQuery @Nullable String backend, @RestHeader("Idempotency-Key") @Nullable String key) {
        String actor = caller.getPrincipal().getName();
        return accepted(
                planning.whenThereIsRoom(body, backend, document -> submissionService.submit(document, key, actor)));
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Run a campaign's circuits on the simulator, under their recorded calibrations")
    public Response replay(@RestPath String id) {
        return accepted(replays.start(id, caller.getPrincipal().getName()));
    }

    private static Response accepted(CampaignResponse campaign) {
        return Response.accepted(campaign)
                .header("Location", "/v1/campaigns/" + campaign.id())
                .build();
    }
}

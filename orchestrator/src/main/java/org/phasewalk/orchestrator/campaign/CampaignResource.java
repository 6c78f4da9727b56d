package org.phasewalk.orchestrator.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.schema.rest.ActionResponse;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.Page;

@Path("/v1/campaigns")
@Tag(name = "Campaigns")
@Produces(MediaType.APPLICATION_JSON)
public class CampaignResource {
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final ActionRepository actions;
    private final ProgressFeed feed;

    CampaignResource(
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            ActionRepository actions,
            ProgressFeed feed) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.actions = actions;
        this.feed = feed;
    }

    @GET
    @Transactional
    @Operation(summary = "List campaigns, newest first")
    public Page<CampaignResponse> list(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String backend,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String after) {
        return campaigns.newestFirst(
                state == null ? null : ParameterParser.state("state", state),
                backend == null ? null : ParameterParser.text("backend", backend),
                Paging.of(limit, after));
    }

    @GET
    @Path("{id}")
    @Transactional
    @Operation(summary = "Get a campaign's state and progress")
    public CampaignResponse get(@RestPath String id) {
        return campaigns.get(id).toResponse();
    }

    @GET
    @Path("{id}/request")
    @Transactional
    @Operation(summary = "Get a campaign's request, with the backend and seed that were used")
    public JsonNode request(@RestPath String id) {
        return submissions.findById(campaigns.resolve(id)).request();
    }

    @GET
    @Path("{id}/actions")
    @Transactional
    @Operation(summary = "List who did what to a campaign, oldest first")
    public Page<ActionResponse> actions(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        Paging paging = Paging.of(limit, after);
        return paging.page(
                actions.after(campaigns.resolve(id), paging.afterOr(0), paging.rowsToFetch()), ActionResponse::id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Follow a campaign: a `progress` event now and on each change, until its state is final")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = CampaignResponse.class)))
    public Multi<OutboundSseEvent> events(@RestPath String id, @Context Sse sse) {
        UUID campaign = QuarkusTransaction.requiringNew().call(() -> campaigns.resolve(id));
        OutboundSseEvent end = sse.newEventBuilder().comment("end").build();
        Multi<OutboundSseEvent> progress = feed.of(campaign)
                .map(view -> sse.newEvent("progress", StoredJson.text(view)))
                .onCompletion()
                .continueWith(end);
        // Proxies drop a silent connection, and a campaign may wait for hours.
        Multi<OutboundSseEvent> keepAlive = Multi.createFrom()
                .ticks()
                .startingAfter(KEEP_ALIVE)
                .every(KEEP_ALIVE)
                .onOverflow()
                .drop()
                .map(tick -> sse.newEventBuilder().comment("waiting").build());
        return Multi.createBy().merging().streams(progress, keepAlive).select().first(event -> !event.equals(end));
    }
}

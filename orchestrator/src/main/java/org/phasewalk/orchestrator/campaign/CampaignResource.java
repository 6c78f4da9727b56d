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
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;

@Path("/v1/campaigns")
@Tag(name = "Campaigns")
@Produces(MediaType.APPLICATION_JSON)
public class CampaignResource {
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Actions actions;
    private final ProgressFeed feed;

    CampaignResource(Campaigns campaigns, Submissions submissions, Actions actions, ProgressFeed feed) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.actions = actions;
        this.feed = feed;
    }

    @GET
    @Transactional
    @Operation(summary = "List campaigns, newest first")
    public Page<CampaignView> list(
            @RestQuery @Nullable String state,
            @RestQuery @Nullable String backend,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String after) {
        return campaigns.newestFirst(
                state == null ? null : CampaignState.parse(state),
                backend == null ? null : Parameters.text("backend", backend),
                Paging.of(limit, after));
    }

    @GET
    @Path("{id}")
    @Transactional
    @Operation(summary = "Get a campaign's state and progress")
    public CampaignView get(@RestPath String id) {
        return campaigns.get(id).view();
    }

    @GET
    @Path("{id}/request")
    @Transactional
    @Operation(summary = "Get a campaign's request, with the backend and seed that were used")
    public JsonNode request(@RestPath String id) {
        return submissions.of(campaigns.resolve(id)).request();
    }

    @GET
    @Path("{id}/actions")
    @Transactional
    @Operation(summary = "List who did what to a campaign, oldest first")
    public Page<Actions.Action> actions(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        Paging paging = Paging.of(limit, after);
        return paging.page(
                actions.after(campaigns.resolve(id), paging.afterOr(0), paging.rowsToFetch()), Actions.Action::id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Follow a campaign: a `progress` event now and on each change, until its state is final")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = CampaignView.class)))
    public Multi<OutboundSseEvent> events(@RestPath String id, @Context Sse sse) {
        UUID campaign = QuarkusTransaction.requiringNew().call(() -> campaigns.resolve(id));
        OutboundSseEvent end = sse.newEventBuilder().comment("end").build();
        Multi<OutboundSseEvent> progress = feed.of(campaign)
                .map(view -> sse.newEvent("progress", Json.text(view)))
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

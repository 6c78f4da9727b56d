package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignView;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.http.Page;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.Parameters;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.stochastic.request.Documents;

@Path("/v1/campaigns")
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
public class AnalysisResource {
    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Analyses analyses;
    private final Reanalysis reanalysis;
    private final SecurityIdentity caller;

    AnalysisResource(
            Snapshots snapshots,
            Campaigns campaigns,
            Analyses analyses,
            Reanalysis reanalysis,
            SecurityIdentity caller) {
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.analyses = analyses;
        this.reanalysis = reanalysis;
        this.caller = caller;
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Get the latest analysis; with partial=true, what an unfinished campaign's counts say so far")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Result.class)))
    public Response latest(@RestPath String id, @RestQuery @Nullable String partial) {
        CampaignView campaign = find(id);
        boolean hasFinalResult = campaign.analyses() > 0 && campaign.state().isFinal();
        if (Parameters.flag("partial", partial) && !hasFinalResult) {
            return Response.ok(reanalysis.soFar(campaign.id(), Analyst.AS_REQUESTED))
                    .build();
        }
        if (campaign.analyses() == 0) {
            throw Refusal.conflict("the campaign is " + campaign.state().label()
                    + " and has no analysis; ask for a partial result to see what its counts say so far");
        }
        return Response.ok(stored(campaign.id(), campaign.analyses())).build();
    }

    @POST
    @Path("{id}/analyses")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Analyse the stored counts again, with another mitigation or other quantities")
    @RequestBody(ref = "Analysis")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Result.class)))
    public Response add(@RestPath String id, byte[] body) {
        UUID campaign = find(id).id();
        byte[] options = body.length == 0 ? new byte[] {'{', '}'} : body;
        int number = reanalysis.add(
                campaign, Documents.parse(options), caller.getPrincipal().getName());
        return Response.status(Response.Status.CREATED)
                .header("Location", "/v1/campaigns/" + campaign + "/analyses/" + number)
                .entity(stored(campaign, number))
                .build();
    }

    @GET
    @Path("{id}/analyses/{number}")
    @Operation(summary = "Get one analysis")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Result.class)))
    public StreamingOutput one(@RestPath String id, @RestPath String number) {
        CampaignView campaign = find(id);
        long wanted = Parameters.whole("number", number);
        if (wanted < 1 || wanted > campaign.analyses()) {
            throw Refusal.notFound("the campaign has no analysis " + wanted + "; it has " + campaign.analyses());
        }
        return stored(campaign.id(), (int) wanted);
    }

    @GET
    @Path("{id}/analyses")
    @Operation(summary = "List a campaign's analyses, oldest first")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = PageOfResults.class)))
    public StreamingOutput list(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        CampaignView campaign = find(id);
        Paging paging = Paging.of(limit, after);
        long seen = paging.afterOr(0);
        Page<Integer> page = paging.page(
                IntStream.rangeClosed(1, campaign.analyses())
                        .filter(number -> number > seen)
                        .boxed()
                        .toList(),
                number -> number);
        return snapshots.stream(body -> {
            try (JsonGenerator out = Json.generator(body)) {
                out.writeStartObject();
                out.writeArrayFieldStart("items");
                for (int number : page.items()) {
                    analyses.write(campaign.id(), number, out);
                }
                out.writeEndArray();
                out.writeStringField("next", page.next());
                out.writeEndObject();
            }
        });
    }

    /** Describes the streamed list in OpenAPI. */
    record PageOfResults(List<Result> items, @Nullable String next) {}

    private CampaignView find(String id) {
        return snapshots.read(() -> campaigns.get(id).view());
    }

    private StreamingOutput stored(UUID campaign, int number) {
        return snapshots.stream(body -> {
            try (JsonGenerator out = Json.generator(body)) {
                analyses.write(campaign, number, out);
            }
        });
    }
}

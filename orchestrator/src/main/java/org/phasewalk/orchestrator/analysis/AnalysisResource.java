package org.phasewalk.orchestrator.analysis;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.http.ChunkedBody;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.orchestrator.http.ParameterParser;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.schema.rest.Page;
import org.phasewalk.stochastic.request.Documents;

@Path("/v1/campaigns")
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
public class AnalysisResource {
    private final ReadOnlyTransactions transactions;
    private final CampaignRepository campaigns;
    private final AnalysisStore analyses;
    private final ReanalysisService reanalysis;
    private final SecurityIdentity caller;

    AnalysisResource(
            ReadOnlyTransactions transactions,
            CampaignRepository campaigns,
            AnalysisStore analyses,
            ReanalysisService reanalysis,
            SecurityIdentity caller) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.analyses = analyses;
        this.reanalysis = reanalysis;
        this.caller = caller;
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Get the latest analysis; with partial=true, what an unfinished campaign's counts say so far")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = AnalysisResult.class)))
    public Response latest(@RestPath String id, @RestQuery @Nullable String partial) {
        CampaignResponse campaign = find(id);
        boolean hasFinalResult = campaign.analyses() > 0 && campaign.state().isFinal();
        if (ParameterParser.flag("partial", partial) && !hasFinalResult) {
            return Response.ok(reanalysis.soFar(campaign.id(), AnalysisCalculator.AS_REQUESTED))
                    .build();
        }
        if (campaign.analyses() == 0) {
            throw ApiException.conflict("the campaign is " + campaign.state().label()
                    + " and has no analysis; ask for a partial result to see what its counts say so far");
        }
        return Response.ok(stored(campaign.id(), campaign.analyses())).build();
    }

    @POST
    @Path("{id}/analyses")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Analyse the stored counts again, with another mitigation or other quantities")
    @RequestBody(ref = "Analysis")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = AnalysisResult.class)))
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
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = AnalysisResult.class)))
    public Response one(@RestPath String id, @RestPath String number) {
        CampaignResponse campaign = find(id);
        long wanted = ParameterParser.whole("number", number);
        if (wanted < 1 || wanted > campaign.analyses()) {
            throw ApiException.notFound("the campaign has no analysis " + wanted + "; it has " + campaign.analyses());
        }
        return Response.ok(stored(campaign.id(), (int) wanted)).build();
    }

    @GET
    @Path("{id}/analyses")
    @Operation(summary = "List a campaign's analyses, oldest first")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = PageOfResults.class)))
    public Response list(@RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        CampaignResponse campaign = find(id);
        Paging paging = Paging.of(limit, after);
        long seen = paging.afterOr(0);
        Page<Integer> page = paging.page(
                IntStream.rangeClosed(1, campaign.analyses())
                        .filter(number -> number > seen)
                        .boxed()
                        .toList(),
                number -> number);
        JsonFragment start = out -> {
            out.writeStartObject();
            out.writeArrayFieldStart("items");
        };
        JsonFragment end = out -> {
            out.writeEndArray();
            out.writeStringField("next", page.next());
            out.writeEndObject();
        };
        Stream<JsonFragment> items = page.items().stream().flatMap(number -> analyses.json(campaign.id(), number));
        return Response.ok(new JsonFragmentBody(Stream.concat(Stream.concat(Stream.of(start), items), Stream.of(end))))
                .build();
    }

    /** Describes the streamed list in OpenAPI. */
    record PageOfResults(
            List<AnalysisResult> items, @Nullable String next) {}

    private CampaignResponse find(String id) {
        return transactions.read(() -> campaigns.get(id).toResponse());
    }

    private ChunkedBody stored(UUID campaign, int number) {
        return new JsonFragmentBody(analyses.json(campaign, number));
    }
}

package org.phasewalk.orchestrator.execution;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.http.Paging;
import org.phasewalk.schema.rest.ExecutionResponse;
import org.phasewalk.schema.rest.Page;

@Path("/v1/campaigns")
@Tag(name = "Measurements")
@Produces(MediaType.APPLICATION_JSON)
public class ExecutionResource {
    private static final Pattern CURSOR = Pattern.compile("(-?\\d{1,9})\\.(\\d{1,9})");

    private final CampaignRepository campaigns;
    private final ExecutionRepository executions;

    ExecutionResource(CampaignRepository campaigns, ExecutionRepository executions) {
        this.campaigns = campaigns;
        this.executions = executions;
    }

    @GET
    @Path("{id}/executions")
    @Transactional
    @Operation(summary = "List a campaign's executions, with their raw counts")
    public Page<ExecutionResponse> list(
            @RestPath String id, @RestQuery @Nullable String limit, @RestQuery @Nullable String after) {
        Paging paging = Paging.of(limit, after);
        Matcher cursor = CURSOR.matcher(Objects.requireNonNullElse(paging.after(), "-1.0"));
        if (!cursor.matches()) {
            throw Paging.unknownCursor();
        }
        List<ExecutionResponse> found = executions.after(
                campaigns.resolve(id),
                Integer.parseInt(cursor.group(1)),
                Integer.parseInt(cursor.group(2)),
                paging.rowsToFetch());
        return paging.page(found, execution -> execution.circuit() + "." + execution.index());
    }
}

package org.phasewalk.orchestrator.control;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.schema.rest.CampaignResponse;
import org.phasewalk.stochastic.request.Budget;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

@Path("/v1/campaigns")
@Tag(name = "Campaigns")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
public class ControlResource {
    private final ControlService controls;
    private final SecurityIdentity caller;

    ControlResource(ControlService controls, SecurityIdentity caller) {
        this.controls = controls;
        this.caller = caller;
    }

    @POST
    @Path("{id}/pause")
    @Operation(summary = "Send no more of a campaign's jobs; those under way finish")
    public CampaignResponse pause(@RestPath String id) {
        return controls.pause(id, actor());
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "Go on with a paused campaign")
    public CampaignResponse resume(@RestPath String id) {
        return controls.resume(id, actor());
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a campaign and cancel its provider jobs; what was measured stays")
    public CampaignResponse cancel(@RestPath String id) {
        return controls.cancel(id, actor());
    }

    @POST
    @Path("{id}/retry")
    @Operation(summary = "Run what a failed or cancelled campaign is missing")
    @RequestBody(ref = "Retry")
    public CampaignResponse retry(@RestPath String id, byte[] body) {
        return controls.retry(id, budget(body), actor());
    }

    private static Budget budget(byte[] body) {
        ObjectNode options = Documents.parse(body.length == 0 ? new byte[] {'{', '}'} : body);
        JsonNode budget = options.remove("budget");
        if (!options.isEmpty()) {
            throw ApiException.badInput(options.fieldNames().next(), "is unknown; a retry takes only a budget");
        }
        return budget == null ? new Budget(null, null) : RequestReader.readBudget(budget);
    }

    private String actor() {
        return caller.getPrincipal().getName();
    }
}

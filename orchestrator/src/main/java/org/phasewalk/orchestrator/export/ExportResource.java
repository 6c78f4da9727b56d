package org.phasewalk.orchestrator.export;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.database.Snapshots;

@Path("/v1/campaigns")
@Tag(name = "Results")
public class ExportResource {
    private static final String ZIP = "application/zip";

    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Archive archive;

    ExportResource(Snapshots snapshots, Campaigns campaigns, Archive archive) {
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.archive = archive;
    }

    @GET
    @Path("{id}/export")
    @Operation(summary = "Get one archive of the request, QASM, executions, calibrations and analyses")
    @APIResponse(responseCode = "200", content = @Content(mediaType = ZIP))
    public Response export(@RestPath String id) {
        UUID campaign = snapshots.read(() -> campaigns.resolve(id));
        return Response.ok(snapshots.stream(out -> archive.write(campaign, out)), ZIP)
                .header("Content-Disposition", "attachment; filename=\"phasewalk-" + campaign + ".zip\"")
                .build();
    }
}

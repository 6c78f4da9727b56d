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
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;

@Path("/v1/campaigns")
@Tag(name = "Results")
public class ExportResource {
    private static final String ZIP = "application/zip";

    private final ReadOnlyTransactions transactions;
    private final CampaignRepository campaigns;
    private final ArchiveSpooler spooler;

    ExportResource(ReadOnlyTransactions transactions, CampaignRepository campaigns, ArchiveSpooler spooler) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.spooler = spooler;
    }

    @GET
    @Path("{id}/export")
    @Operation(summary = "Get one archive of the request, QASM, executions, calibrations and analyses")
    @APIResponse(responseCode = "200", content = @Content(mediaType = ZIP))
    public Response export(@RestPath String id) {
        UUID campaign = transactions.read(() -> campaigns.resolve(id));
        return Response.ok(spooler.download(campaign), ZIP)
                .header("Content-Disposition", "attachment; filename=\"phasewalk-" + campaign + ".zip\"")
                .build();
    }
}

package org.phasewalk.orchestrator.console;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.phasewalk.orchestrator.access.ChangesNothing;
import org.phasewalk.orchestrator.analysis.Reanalysis;
import org.phasewalk.orchestrator.analysis.Result;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.memory.Turns;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Serves a campaign's page. */
@Path("/console-api/campaigns/{id}")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
@ChangesNothing
class OutlineResource {
    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Outlines outlines;
    private final Reanalysis reanalysis;
    private final Turns turns;

    OutlineResource(
            Snapshots snapshots,
            Campaigns campaigns,
            Submissions submissions,
            Outlines outlines,
            Reanalysis reanalysis,
            Turns turns) {
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.outlines = outlines;
        this.reanalysis = reanalysis;
        this.turns = turns;
    }

    @GET
    @Path("outline")
    public Outlines.Outline outline(@RestPath String id) {
        return turns.takeSmall(() -> snapshots.read(() -> outlines.of(campaigns.resolve(id))));
    }

    /** An analysis that is not stored, so that a look at the raw estimate leaves the campaign's result as it is. */
    @POST
    @Path("preview")
    public Result preview(@RestPath String id, byte[] options) {
        return reanalysis.soFar(snapshots.read(() -> campaigns.resolve(id)), Documents.parse(options));
    }

    /** One curve for each quantity of an analysis with these options. */
    @POST
    @Path("curves")
    public List<List<ExactCurves.Sample>> curves(@RestPath String id, byte[] options) {
        return turns.takeSmall(() -> exactCurves(id, options));
    }

    private List<List<ExactCurves.Sample>> exactCurves(String id, byte[] options) {
        Request request = RequestReader.readAnalysis(
                Documents.parse(options), snapshots.read(() -> submissions.request(campaigns.resolve(id))));
        return request.estimate().stream()
                .map(new ExactCurves(request.process())::of)
                .toList();
    }
}

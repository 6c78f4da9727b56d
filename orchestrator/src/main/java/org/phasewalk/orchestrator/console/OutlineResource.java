package org.phasewalk.orchestrator.console;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.phasewalk.orchestrator.access.ReadOnlyAllowed;
import org.phasewalk.orchestrator.analysis.AnalysisResult;
import org.phasewalk.orchestrator.analysis.ReanalysisService;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** Serves a campaign's page. */
@Path("/console-api/campaigns/{id}")
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
@ReadOnlyAllowed
class OutlineResource {
    private final ReadOnlyTransactions transactions;
    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final OutlineService outlines;
    private final ReanalysisService reanalysis;
    private final WorkLimiter limiter;

    OutlineResource(
            ReadOnlyTransactions transactions,
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            OutlineService outlines,
            ReanalysisService reanalysis,
            WorkLimiter limiter) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.outlines = outlines;
        this.reanalysis = reanalysis;
        this.limiter = limiter;
    }

    @GET
    @Path("outline")
    public OutlineService.Outline outline(@RestPath String id) {
        return limiter.call(WorkLimiter.Share.SMALL, () -> transactions.read(() -> outlines.of(campaigns.resolve(id))));
    }

    /** An analysis that is not stored, so that a look at the raw estimate leaves the campaign's result as it is. */
    @POST
    @Path("preview")
    public AnalysisResult preview(@RestPath String id, byte[] options) {
        return reanalysis.soFar(transactions.read(() -> campaigns.resolve(id)), Documents.parse(options));
    }

    /** One curve for each quantity of an analysis with these options. */
    @POST
    @Path("curves")
    public List<List<ExactCurves.Sample>> curves(@RestPath String id, byte[] options) {
        return limiter.call(WorkLimiter.Share.SMALL, () -> exactCurves(id, options));
    }

    private List<List<ExactCurves.Sample>> exactCurves(String id, byte[] options) {
        Request request = RequestReader.readAnalysis(
                Documents.parse(options), transactions.read(() -> submissions.request(campaigns.resolve(id))));
        return request.estimate().stream()
                .map(new ExactCurves(request.process())::of)
                .toList();
    }
}

package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.phasewalk.orchestrator.campaign.Actions;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.database.Snapshots;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Analyses that a user asks for. They use stored counts alone, and run nothing. */
@Singleton
public class Reanalysis {
    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Analyst analyst;
    private final Analyses analyses;
    private final Actions actions;

    Reanalysis(Snapshots snapshots, Campaigns campaigns, Analyst analyst, Analyses analyses, Actions actions) {
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.analyst = analyst;
        this.analyses = analyses;
        this.actions = actions;
    }

    /** Stores a new analysis beside the earlier ones, and returns its number. */
    public int add(UUID id, JsonNode options, String actor) {
        Analyst.Outcome outcome = snapshots.read(() -> {
            Campaign campaign = campaigns.findById(id);
            campaign.requireEndedWithCounts("analysed again");
            return analyst.analyse(campaign, options);
        });
        return QuarkusTransaction.requiringNew().call(() -> {
            Campaign campaign = campaigns.lock(id).orElseThrow();
            if (campaign.progress().shotsDone() != outcome.result().usage().shots()) {
                throw Refusal.conflict("more counts arrived during the analysis; ask again");
            }
            actions.record(id, "reanalyze", actor);
            return analyses.store(campaign, options, outcome);
        });
    }

    /** What the counts so far say, with the options of an analysis. Not stored. */
    public Result soFar(UUID id, JsonNode options) {
        return snapshots.read(() -> {
            Campaign campaign = campaigns.findById(id);
            if (campaign.progress().shotsDone() == 0) {
                throw Refusal.conflict("the campaign is " + campaign.state().label() + " and has measured nothing");
            }
            try {
                return analyst.result(campaign, options);
            } catch (InvalidRequestException e) {
                throw Refusal.conflict("the counts so far give no result: " + e.getMessage());
            }
        });
    }
}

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
import org.phasewalk.orchestrator.memory.Sizes;
import org.phasewalk.orchestrator.memory.Turns;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Analyses that a user asks for. They use stored counts alone, and run nothing. */
@Singleton
public class Reanalysis {
    private final Snapshots snapshots;
    private final Campaigns campaigns;
    private final Analyst analyst;
    private final Analyses analyses;
    private final Actions actions;
    private final Turns turns;

    Reanalysis(
            Snapshots snapshots,
            Campaigns campaigns,
            Analyst analyst,
            Analyses analyses,
            Actions actions,
            Turns turns) {
        this.snapshots = snapshots;
        this.campaigns = campaigns;
        this.analyst = analyst;
        this.analyses = analyses;
        this.actions = actions;
        this.turns = turns;
    }

    /** Stores a new analysis beside the earlier ones, and returns its number. */
    public int add(UUID id, JsonNode options, String actor) {
        return turns.take(() -> isLarge(id, options), () -> analyseAndStore(id, options, actor));
    }

    private int analyseAndStore(UUID id, JsonNode options, String actor) {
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
        return turns.take(() -> isLarge(id, options), () -> preview(id, options));
    }

    private Result preview(UUID id, JsonNode options) {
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

    private boolean isLarge(UUID id, JsonNode options) {
        try {
            return snapshots.read(() -> {
                Campaign campaign = campaigns.findById(id);
                return Sizes.isLarge(campaign) || Sizes.isLarge(analyst.request(campaign, options));
            });
        } catch (InvalidRequestException e) {
            // The analysis refuses these options too, after what it has to say of the campaign's state.
            return false;
        }
    }
}

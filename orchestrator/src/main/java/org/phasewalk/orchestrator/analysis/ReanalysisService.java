package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.phasewalk.orchestrator.campaign.ActionRepository;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.database.ReadOnlyTransactions;
import org.phasewalk.orchestrator.http.ApiException;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.memory.WorkLimiter;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** Analyses that a user asks for. They use stored counts alone, and run nothing. */
@Singleton
public class ReanalysisService {
    private final ReadOnlyTransactions transactions;
    private final CampaignRepository campaigns;
    private final AnalysisCalculator calculator;
    private final AnalysisStore analyses;
    private final ActionRepository actions;
    private final WorkLimiter limiter;

    ReanalysisService(
            ReadOnlyTransactions transactions,
            CampaignRepository campaigns,
            AnalysisCalculator calculator,
            AnalysisStore analyses,
            ActionRepository actions,
            WorkLimiter limiter) {
        this.transactions = transactions;
        this.campaigns = campaigns;
        this.calculator = calculator;
        this.analyses = analyses;
        this.actions = actions;
        this.limiter = limiter;
    }

    /** Stores a new analysis beside the earlier ones, and returns its number. */
    public int add(UUID id, JsonNode options, String actor) {
        return limiter.call(() -> isLarge(id, options), () -> analyseAndStore(id, options, actor));
    }

    private int analyseAndStore(UUID id, JsonNode options, String actor) {
        AnalysisCalculator.Outcome outcome = transactions.read(() -> {
            CampaignEntity campaign = campaigns.findById(id);
            campaign.requireEndedWithCounts("analysed again");
            return calculator.analyse(campaign, options);
        });
        return QuarkusTransaction.requiringNew().call(() -> {
            CampaignEntity campaign = campaigns.lock(id).orElseThrow();
            if (campaign.progress().shotsDone()
                    != outcome.result().summary().usage().shots()) {
                throw ApiException.conflict("more counts arrived during the analysis; ask again");
            }
            actions.record(id, "reanalyze", actor);
            return analyses.store(campaign, options, outcome);
        });
    }

    /** What the counts so far say, with the options of an analysis. Not stored. */
    public AnalysisResult soFar(UUID id, JsonNode options) {
        return limiter.call(() -> isLarge(id, options), () -> preview(id, options));
    }

    private AnalysisResult preview(UUID id, JsonNode options) {
        return transactions.read(() -> {
            CampaignEntity campaign = campaigns.findById(id);
            if (campaign.progress().shotsDone() == 0) {
                throw ApiException.conflict(
                        "the campaign is " + campaign.state().label() + " and has measured nothing");
            }
            try {
                return calculator.result(campaign, options);
            } catch (InvalidRequestException e) {
                throw ApiException.conflict("the counts so far give no result: " + e.getMessage());
            }
        });
    }

    private boolean isLarge(UUID id, JsonNode options) {
        try {
            return transactions.read(() -> {
                CampaignEntity campaign = campaigns.findById(id);
                return HeapEstimates.isLarge(campaign) || HeapEstimates.isLarge(calculator.request(campaign, options));
            });
        } catch (InvalidRequestException e) {
            // The analysis refuses these options too, after what it has to say of the campaign's state.
            return false;
        }
    }
}

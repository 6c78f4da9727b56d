package org.phasewalk.orchestrator.analysis;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.job.JobCreator;
import org.phasewalk.orchestrator.job.JobDispatcher;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.orchestrator.task.CampaignTask;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.request.Request;

/** Acts on a campaign whose last job is done: adds the next round if its method has one, or else stores its first analysis. */
@Singleton
class CampaignCompleter implements CampaignTask {
    private final AnalysisCalculator calculator;
    private final AnalysisStore analyses;
    private final JobCreator jobCreator;
    private final JobDispatcher dispatcher;

    CampaignCompleter(
            AnalysisCalculator calculator, AnalysisStore analyses, JobCreator jobCreator, JobDispatcher dispatcher) {
        this.calculator = calculator;
        this.analyses = analyses;
        this.jobCreator = jobCreator;
        this.dispatcher = dispatcher;
    }

    @Override
    public boolean isDue(CampaignEntity campaign) {
        return campaign.isMeasured();
    }

    @Override
    public boolean isLarge(CampaignEntity campaign) {
        return HeapEstimates.isLarge(campaign);
    }

    @Override
    public Consumer<CampaignEntity> prepare(CampaignEntity seen) {
        Request request = calculator.request(seen, AnalysisCalculator.AS_REQUESTED);
        List<List<PlannedCircuit>> round = calculator.nextRound(seen, request);
        Consumer<CampaignEntity> change =
                round.isEmpty() ? completion(calculator.conclude(seen, request)) : continuation(round);
        // Another orchestrator may have added this round meanwhile, and it may even have run.
        return campaign -> {
            if (campaign.jobs() == seen.jobs()) {
                change.accept(campaign);
            }
        };
    }

    private Consumer<CampaignEntity> completion(AnalysisCalculator.Outcome outcome) {
        return campaign -> {
            analyses.store(campaign, AnalysisCalculator.AS_REQUESTED, outcome);
            campaign.complete();
            Log.info("Completed");
        };
    }

    private Consumer<CampaignEntity> continuation(List<List<PlannedCircuit>> round) {
        return campaign -> {
            jobCreator.addPlanned(campaign, round);
            dispatcher.release(campaign);
        };
    }

    @Override
    public void fail(CampaignEntity campaign, String cause) {
        dispatcher.fail(campaign, "every count is stored and can be analysed again, but the analysis failed: " + cause);
    }
}

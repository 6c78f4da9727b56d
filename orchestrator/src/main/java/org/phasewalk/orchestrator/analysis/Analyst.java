package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignState;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Deviation;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.ReplayComparison;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** The one computation behind a first analysis, a later one and a partial result. It reads, and stores nothing. */
@Singleton
class Analyst {
    static final JsonNode AS_REQUESTED = JsonNodeFactory.instance.objectNode();

    /** A result, and for the audit the error under each state of the device. */
    record Outcome(Result result, Map<Conditions, Deviation> deviations) {}

    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Evidence evidence;

    Analyst(Campaigns campaigns, Submissions submissions, Evidence evidence) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.evidence = evidence;
    }

    /** The campaign's request, with whatever {@code options} replace of its estimate and mitigation. */
    Request request(Campaign campaign, JsonNode options) {
        return RequestReader.readAnalysis(options, submissions.request(campaign.id()));
    }

    Result result(Campaign campaign, JsonNode options) {
        Request request = request(campaign, options);
        return result(campaign, request, evidence.of(campaign), isUnfinished(campaign, request.method()));
    }

    /** The same result, with what the audit keeps of it. */
    Outcome analyse(Campaign campaign, JsonNode options) {
        Request request = request(campaign, options);
        return outcome(campaign, request, isUnfinished(campaign, request.method()));
    }

    /** The first analysis, of a campaign that is known to have no next round. */
    Outcome conclude(Campaign campaign, Request submitted) {
        return outcome(campaign, submitted, false);
    }

    /** The jobs that an adaptive method wants next, given all counts so far. A replay repeats, and plans nothing. */
    List<List<PlannedCircuit>> nextRound(Campaign campaign, Request submitted) {
        if (campaign.replayOf() != null || !(submitted.method() instanceof Method.Iterative)) {
            return List.of();
        }
        return Planner.nextRound(
                submitted, campaign.shotsPerExecution(), campaign.progress().circuits(), evidence.of(campaign));
    }

    private boolean isUnfinished(Campaign campaign, Method method) {
        boolean mayBeBetweenRounds = method instanceof Method.Iterative && campaign.state() != CampaignState.COMPLETED;
        return !campaign.hasAllCounts()
                || (mayBeBetweenRounds
                        && !nextRound(campaign, request(campaign, AS_REQUESTED)).isEmpty());
    }

    private Outcome outcome(Campaign campaign, Request request, boolean partial) {
        Measurements measurements = evidence.of(campaign);
        Result result = result(campaign, request, measurements, partial);
        Map<Conditions, Deviation> deviations = new LinkedHashMap<>();
        for (Conditions conditions : evidence.conditions(campaign.id())) {
            deviations.put(conditions, Deviation.of(request, under(conditions, measurements)));
        }
        return new Outcome(result, deviations);
    }

    private Result result(Campaign campaign, Request request, Measurements measurements, boolean partial) {
        // First, because it holds the counts of two campaigns, and the heap may not have room for the findings too.
        Result.Replay replay = comparison(campaign.replayOf(), request, measurements);
        Findings findings = Estimator.analyse(request, measurements);
        return new Result(
                campaign.id(),
                null,
                Instant.now(),
                partial,
                findings.mitigation(),
                findings.warnings(),
                measurements.usage(),
                replay,
                findings.quantities());
    }

    private static Iterable<Measurement> under(Conditions conditions, Iterable<Measurement> measurements) {
        return () -> StreamSupport.stream(measurements.spliterator(), false)
                .filter(measurement -> conditions.equals(measurement.conditions()))
                .iterator();
    }

    private Result.@Nullable Replay comparison(
            @Nullable UUID original, Request request, Iterable<Measurement> replayed) {
        if (original == null) {
            return null;
        }
        Iterable<Measurement> observed = evidence.of(campaigns.findById(original));
        return new Result.Replay(original, ReplayComparison.of(request, observed, replayed));
    }
}

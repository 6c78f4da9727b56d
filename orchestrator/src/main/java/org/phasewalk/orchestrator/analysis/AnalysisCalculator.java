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
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.schema.rest.CampaignState;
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
class AnalysisCalculator {
    static final JsonNode AS_REQUESTED = JsonNodeFactory.instance.objectNode();

    /** A result, and for the audit the error under each state of the device. */
    record Outcome(AnalysisResult result, Map<Conditions, Deviation> deviations) {}

    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final MeasurementRepository measurementRepository;

    AnalysisCalculator(
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            MeasurementRepository measurementRepository) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.measurementRepository = measurementRepository;
    }

    /** The campaign's request, with whatever {@code options} replace of its estimate and mitigation. */
    Request request(CampaignEntity campaign, JsonNode options) {
        return RequestReader.readAnalysis(options, submissions.request(campaign.id()));
    }

    AnalysisResult result(CampaignEntity campaign, JsonNode options) {
        Request request = request(campaign, options);
        return result(campaign, request, measurementRepository.of(campaign), isUnfinished(campaign, request.method()));
    }

    /** Computes the result together with the errors that the audit keeps of it. */
    Outcome analyse(CampaignEntity campaign, JsonNode options) {
        Request request = request(campaign, options);
        return outcome(campaign, request, isUnfinished(campaign, request.method()));
    }

    /** The first analysis, of a campaign that is known to have no next round. */
    Outcome conclude(CampaignEntity campaign, Request submitted) {
        return outcome(campaign, submitted, false);
    }

    /** The jobs that an adaptive method wants next, given all counts so far. A replay repeats, and plans nothing. */
    List<List<PlannedCircuit>> nextRound(CampaignEntity campaign, Request submitted) {
        if (campaign.replayOf() != null || !submitted.method().runsInRounds()) {
            return List.of();
        }
        return Planner.nextRound(
                submitted,
                campaign.shotsPerExecution(),
                campaign.progress().circuits(),
                measurementRepository.of(campaign));
    }

    private boolean isUnfinished(CampaignEntity campaign, Method method) {
        boolean mayBeBetweenRounds = method.runsInRounds() && campaign.state() != CampaignState.COMPLETED;
        return !campaign.hasAllCounts()
                || (mayBeBetweenRounds
                        && !nextRound(campaign, request(campaign, AS_REQUESTED)).isEmpty());
    }

    private Outcome outcome(CampaignEntity campaign, Request request, boolean partial) {
        PagedMeasurements measurements = measurementRepository.of(campaign);
        AnalysisResult result = result(campaign, request, measurements, partial);
        Map<Conditions, Deviation> deviations = new LinkedHashMap<>();
        for (Conditions conditions : measurementRepository.conditions(campaign.id())) {
            deviations.put(conditions, Deviation.of(request, under(conditions, measurements)));
        }
        return new Outcome(result, deviations);
    }

    private AnalysisResult result(
            CampaignEntity campaign, Request request, PagedMeasurements measurements, boolean partial) {
        // The comparison comes first, because it holds the counts of two campaigns, and the heap may not have room for
        // the findings too.
        AnalysisSummary.Replay replay = comparison(campaign.replayOf(), request, measurements);
        Findings findings = Estimator.analyse(request, measurements);
        AnalysisSummary summary = new AnalysisSummary(
                campaign.id(),
                null,
                Instant.now(),
                partial,
                findings.mitigation(),
                findings.warnings(),
                measurements.usage(),
                replay);
        return new AnalysisResult(summary, findings.quantities());
    }

    private static Iterable<Measurement> under(Conditions conditions, Iterable<Measurement> measurements) {
        return () -> StreamSupport.stream(measurements.spliterator(), false)
                .filter(measurement -> conditions.equals(measurement.conditions()))
                .iterator();
    }

    private AnalysisSummary.@Nullable Replay comparison(
            @Nullable UUID original, Request request, Iterable<Measurement> replayed) {
        if (original == null) {
            return null;
        }
        Iterable<Measurement> observed = measurementRepository.of(campaigns.findById(original));
        ReplayComparison errors = ReplayComparison.of(request, observed, replayed);
        return new AnalysisSummary.Replay(
                original,
                errors.observedError(),
                errors.modelError(),
                errors.residualError(),
                errors.shotNoise(),
                errors.explained());
    }
}

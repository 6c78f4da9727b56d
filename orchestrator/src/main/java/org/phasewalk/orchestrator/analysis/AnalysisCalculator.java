package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.schema.rest.CampaignState;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Deviation;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.Rounds;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

/** The one computation behind a first analysis, a later one and a partial result. It reads, and stores nothing. */
@Singleton
class AnalysisCalculator {
    static final JsonNode AS_REQUESTED = JsonNodeFactory.instance.objectNode();

    private static final Pattern ABOUT_ACCURACY = Pattern.compile("(estimate(\\[\\d+])?\\.)?accuracy[.:]");

    private static final Pattern ABOUT_SAFEGUARDS = Pattern.compile("(check|suppression):");

    /** A result, and for the audit the error under each state of the device. */
    record Outcome(AnalysisResult result, Map<Conditions, Deviation> deviations) {}

    private final ReplayComparer replays;
    private final SubmissionRepository submissions;
    private final MeasurementRepository measurementRepository;
    private final CalibrationRepository calibrations;

    AnalysisCalculator(
            ReplayComparer replays,
            SubmissionRepository submissions,
            MeasurementRepository measurementRepository,
            CalibrationRepository calibrations) {
        this.calibrations = calibrations;
        this.replays = replays;
        this.submissions = submissions;
        this.measurementRepository = measurementRepository;
    }

    /** The campaign's request, with whatever {@code options} replace of its estimate and mitigation. */
    Request request(CampaignEntity campaign, JsonNode options) {
        return RequestReader.readAnalysis(options, submissions.request(campaign.id()));
    }

    AnalysisResult result(CampaignEntity campaign, JsonNode options) {
        Request request = request(campaign, options);
        return result(campaign, request, options, measurementRepository.of(campaign), isUnfinished(campaign));
    }

    /** Computes the result together with the errors that the audit keeps of it. */
    Outcome analyse(CampaignEntity campaign, JsonNode options) {
        Request request = request(campaign, options);
        return outcome(campaign, request, options, isUnfinished(campaign));
    }

    /** The first analysis, of a campaign that is known to have no next round. */
    Outcome conclude(CampaignEntity campaign, Request submitted) {
        return outcome(campaign, submitted, AS_REQUESTED, false);
    }

    /** The jobs that a campaign in rounds wants next, given all counts so far. A replay repeats, and plans nothing. */
    List<List<PlannedCircuit>> nextRound(CampaignEntity campaign, Request submitted) {
        PlanSummary planned = submissions.plan(campaign.id());
        if (campaign.replayOf() != null || !Rounds.mayFollow(submitted, planned)) {
            return List.of();
        }
        // The plan's own calibration keeps a round the same whichever orchestrator plans it, and whenever.
        String calibration = planned.calibration();
        Target target =
                new Target(calibration == null ? null : calibrations.get(calibration), campaign.shotsPerExecution());
        return Rounds.next(
                submitted, planned, target, campaign.progress().circuits(), measurementRepository.of(campaign));
    }

    private boolean isUnfinished(CampaignEntity campaign) {
        return !campaign.hasAllCounts()
                || (campaign.state() != CampaignState.COMPLETED
                        && !nextRound(campaign, request(campaign, AS_REQUESTED)).isEmpty());
    }

    private Outcome outcome(CampaignEntity campaign, Request request, JsonNode options, boolean partial) {
        PagedMeasurements measurements = measurementRepository.of(campaign);
        AnalysisResult result = result(campaign, request, options, measurements, partial);
        Map<Conditions, Deviation> deviations = new LinkedHashMap<>();
        for (Conditions conditions : measurementRepository.conditions(campaign.id())) {
            // The audit has one figure for all the tiles, which the first stands for.
            if (conditions.tile() == 0) {
                deviations.put(conditions, Deviation.of(request, under(conditions, measurements)));
            }
        }
        return new Outcome(result, deviations);
    }

    private AnalysisResult result(
            CampaignEntity campaign,
            Request request,
            JsonNode options,
            PagedMeasurements measurements,
            boolean partial) {
        // The comparison comes first, because it holds the counts of two campaigns, and the heap may not have room for
        // the findings too.
        AnalysisSummary.Replay replay = replays.compare(campaign, request, measurements);
        DeviceAnswers devices = DeviceAnswers.of(campaign, request, measurements);
        Findings findings = Estimator.analyse(request, measurements);
        AnalysisSummary summary = new AnalysisSummary(
                campaign.id(),
                null,
                Instant.now(),
                partial,
                findings.mitigation(),
                Stream.concat(warnings(campaign, options, findings).stream(), devices.warnings().stream())
                        .toList(),
                measurements.usage(),
                findings.limitedBy(),
                replay,
                devices.answers());
        return new AnalysisResult(summary, findings.quantities());
    }

    /** Only the plan knows how the request's accuracy was typed, and what gave way. Both bear on the result. */
    private static List<String> warnings(CampaignEntity campaign, JsonNode options, Findings findings) {
        Stream<String> ofPlan = campaign.warnings().stream()
                .filter(warning -> ABOUT_SAFEGUARDS.matcher(warning).lookingAt()
                        || (!options.hasNonNull("estimate")
                                && ABOUT_ACCURACY.matcher(warning).lookingAt()));
        return Stream.concat(ofPlan, findings.warnings().stream()).distinct().toList();
    }

    private static Iterable<Measurement> under(Conditions conditions, Iterable<Measurement> measurements) {
        return () -> StreamSupport.stream(measurements.spliterator(), false)
                .filter(measurement -> measurement.conditions() != null
                        && measurement.conditions().calibration().equals(conditions.calibration())
                        && measurement.conditions().compilation() == conditions.compilation())
                .iterator();
    }
}

package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.DeviceComparison;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Request;

/** The part of a result that sets a campaign's devices side by side. */
record DeviceAnswers(List<AnalysisSummary.DeviceAnswer> answers, List<String> warnings) {
    /** A result's summary is read whole, so longer answers are compared and not repeated. */
    private static final int MAX_POINTS = 2000;

    /** Empty for a campaign that has one device. */
    static DeviceAnswers of(CampaignEntity campaign, Request request, PagedMeasurements measurements) {
        if (campaign.backends().size() < 2 && measurements.devices() < 2) {
            return new DeviceAnswers(List.of(), List.of());
        }
        Map<String, Long> shots = new HashMap<>();
        for (Measurement measurement : measurements) {
            Conditions conditions = measurement.conditions();
            if (conditions != null && conditions.tile() == 0) {
                shots.merge(conditions.device(), measurement.counts().shots(), Long::sum);
            }
        }
        DeviceComparison comparison = DeviceComparison.of(request, measurements);
        return new DeviceAnswers(
                comparison.answers().entrySet().stream()
                        .map(answer -> new AnalysisSummary.DeviceAnswer(
                                new Backend(campaign.backend().kind(), answer.getKey()).toString(),
                                shots.getOrDefault(answer.getKey(), 0L),
                                answer.getValue().warnings(),
                                quantities(answer.getValue())))
                        .toList(),
                comparison.warnings());
    }

    private static @Nullable JsonNode quantities(Findings findings) {
        int points = findings.quantities().stream()
                .mapToInt(quantity -> quantity.points().size())
                .sum();
        return points > MAX_POINTS ? null : StoredJson.read(StoredJson.text(findings.quantities()), JsonNode.class);
    }
}

package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.execution.CalibrationUseEntity;
import org.phasewalk.orchestrator.execution.CalibrationUseRepository;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.stochastic.estimation.QuantityResult;

/** Stores analyses, and writes them out again exactly as stored, whatever later releases would compute. */
@Singleton
public class AnalysisStore {
    private final AnalysisRepository analyses;
    private final AnalysisPointsRepository points;
    private final CalibrationUseRepository calibrationUses;
    private final String software;

    AnalysisStore(
            AnalysisRepository analyses,
            AnalysisPointsRepository points,
            CalibrationUseRepository calibrationUses,
            @ConfigProperty(name = "quarkus.application.version") String software) {
        this.analyses = analyses;
        this.points = points;
        this.calibrationUses = calibrationUses;
        this.software = software;
    }

    /** Returns the new analysis' number. The caller must hold the campaign's lock. */
    int store(CampaignEntity campaign, JsonNode options, AnalysisCalculator.Outcome outcome) {
        int number = campaign.nextAnalysis();
        AnalysisSummary summary = outcome.result().summary().withNumber(number);
        analyses.persist(new AnalysisEntity(new AnalysisEntity.Key(campaign.id(), number), options, software, summary));
        List<QuantityResult> quantities = outcome.result().quantities();
        for (int quantity = 0; quantity < quantities.size(); quantity++) {
            points.store(campaign.id(), number, quantity, quantities.get(quantity));
        }
        outcome.deviations()
                .forEach((conditions, deviation) -> calibrationUses
                        .findById(new CalibrationUseEntity.Key(
                                conditions.calibration(), campaign.id(), conditions.compilation()))
                        .recordErrors(summary.mitigation(), deviation));
        return number;
    }

    /** A stored analysis as the JSON of an {@link AnalysisResult}. Nothing is read until the stream is used. */
    public Stream<JsonFragment> json(UUID campaign, int number) {
        return Stream.of(new AnalysisEntity.Key(campaign, number)).flatMap(key -> fragments(key).stream());
    }

    private List<JsonFragment> fragments(AnalysisEntity.Key key) {
        JsonNode summary = analyses.findById(key).summary();
        List<JsonFragment> fragments = new ArrayList<>();
        fragments.add(out -> {
            out.writeStartObject();
            for (Map.Entry<String, JsonNode> field : summary.properties()) {
                out.writeObjectField(field.getKey(), field.getValue());
            }
            out.writeArrayFieldStart("quantities");
        });
        List<AnalysisPointsRepository.Part> parts = points.parts(key.campaign(), key.number());
        for (int position = 0; position < parts.size(); position++) {
            AnalysisPointsRepository.Part part = parts.get(position);
            fragments.add(out -> writePart(part, out));
            if (position + 1 == parts.size() || parts.get(position + 1).startsQuantity()) {
                fragments.add(AnalysisStore::endArrayAndObject);
            }
        }
        fragments.add(AnalysisStore::endArrayAndObject);
        return fragments;
    }

    private void writePart(AnalysisPointsRepository.Part part, JsonGenerator out) throws IOException {
        if (part.startsQuantity()) {
            out.writeStartObject();
            out.writeStringField("type", part.type());
            out.writeArrayFieldStart("points");
        }
        String array = points.points(part);
        out.writeRawValue(array.substring(1, array.length() - 1));
    }

    private static void endArrayAndObject(JsonGenerator out) throws IOException {
        out.writeEndArray();
        out.writeEndObject();
    }
}

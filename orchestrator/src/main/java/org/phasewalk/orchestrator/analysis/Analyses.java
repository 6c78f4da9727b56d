package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.estimation.Point;
import org.phasewalk.stochastic.estimation.QuantityResult;

/** Stores analyses, and writes them out again exactly as stored, whatever later releases would compute. */
@Singleton
public class Analyses {
    private static final int POINTS_PER_PART = 2000;

    /** How an analysis came about. */
    public record Provenance(int analysis, JsonNode options, String software) {}

    private record Part(int quantity, int part, String type) {}

    private final Sql sql;
    private final String software;

    Analyses(Sql sql, @ConfigProperty(name = "quarkus.application.version") String software) {
        this.sql = sql;
        this.software = software;
    }

    /** Needs the campaign's lock. Returns the new analysis' number. */
    int store(Campaign campaign, JsonNode options, Analyst.Outcome outcome) {
        int number = campaign.nextAnalysis();
        Result result = outcome.result();
        sql.update(
                "insert into analysis (campaign, number, options, software, result) values (?, ?, ?::json, ?, ?::json)",
                campaign.id(),
                number,
                Json.text(options),
                software,
                Json.text(result.heading(number)));
        for (int quantity = 0; quantity < result.quantities().size(); quantity++) {
            storePoints(campaign.id(), number, quantity, result.quantities().get(quantity));
        }
        outcome.deviations()
                .forEach((conditions, deviation) -> sql.update(
                        """
                update calibration_use set mitigation = ?, raw_error = ?, mitigated_error = ?, shot_noise = ?
                where calibration = ? and campaign = ? and compilation = ?""",
                        result.mitigation().toArray(String[]::new),
                        deviation.raw(),
                        deviation.mitigated(),
                        deviation.shotNoise(),
                        conditions.calibration(),
                        campaign.id(),
                        conditions.compilation()));
        return number;
    }

    private void storePoints(UUID campaign, int analysis, int quantity, QuantityResult result) {
        List<Point> points = result.points();
        for (int first = 0; first == 0 || first < points.size(); first += POINTS_PER_PART) {
            sql.update(
                    """
                    insert into analysis_points (campaign, analysis, quantity, part, type, points)
                    values (?, ?, ?, ?, ?, ?::json)""",
                    campaign,
                    analysis,
                    quantity,
                    first / POINTS_PER_PART,
                    result.type(),
                    Json.text(points.subList(first, Math.min(points.size(), first + POINTS_PER_PART))));
        }
    }

    public List<Provenance> provenance(UUID campaign) {
        return sql.list(
                "select number, options, software from analysis where campaign = ? order by number",
                row -> new Provenance(row.integer("number"), row.json("options", JsonNode.class), row.text("software")),
                campaign);
    }

    /** Writes a stored analysis as a {@link Result}, holding one part of it at a time. */
    public void write(UUID campaign, int number, JsonGenerator out) throws IOException {
        JsonNode heading = sql.one(
                "select result from analysis where campaign = ? and number = ?",
                row -> row.json("result", JsonNode.class),
                campaign,
                number);
        out.writeStartObject();
        for (Map.Entry<String, JsonNode> field : heading.properties()) {
            out.writeObjectField(field.getKey(), field.getValue());
        }
        out.writeArrayFieldStart("quantities");
        List<Part> parts = sql.list(
                "select quantity, part, type from analysis_points where campaign = ? and analysis = ? order by 1, 2",
                row -> new Part(row.integer("quantity"), row.integer("part"), row.text("type")),
                campaign,
                number);
        for (int position = 0; position < parts.size(); position++) {
            Part part = parts.get(position);
            if (part.part() == 0) {
                out.writeStartObject();
                out.writeStringField("type", part.type());
                out.writeArrayFieldStart("points");
            }
            out.writeRawValue(elements(campaign, number, part));
            if (position + 1 == parts.size() || parts.get(position + 1).part() == 0) {
                out.writeEndArray();
                out.writeEndObject();
            }
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    /** A part's points without the brackets around them. */
    private String elements(UUID campaign, int number, Part part) {
        String array = sql.one(
                "select points from analysis_points where (campaign, analysis, quantity, part) = (?, ?, ?, ?)",
                row -> row.text("points"),
                campaign,
                number,
                part.quantity(),
                part.part());
        return array.substring(1, array.length() - 1);
    }
}

package org.phasewalk.orchestrator.console;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.database.Sql;
import org.phasewalk.stochastic.request.RequestReader;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** What there is to show of a campaign, without any of its points, of which there may be very many. */
@Singleton
class Outlines {
    /**
     * A campaign's surroundings.
     *
     * @param request as YAML, for people to read and edit
     * @param estimate the request's own
     * @param firstExperiment the circuit to show first
     * @param related the analyses of its replays, or of the campaign that it replays
     * @param layouts the qubits that it ran on, under each calibration
     */
    record Outline(
            String request,
            JsonNode estimate,
            double confidence,
            JsonNode plan,
            int firstExperiment,
            List<Heading> analyses,
            List<Heading> related,
            List<Layout> layouts) {}

    /**
     * A stored analysis.
     *
     * @param options what it replaced of the request
     * @param result without its quantities
     */
    record Heading(JsonNode options, JsonNode result) {}

    record Layout(String calibration, List<Integer> qubits) {}

    private final Sql sql;
    private final Submissions submissions;

    Outlines(Sql sql, Submissions submissions) {
        this.sql = sql;
        this.submissions = submissions;
    }

    Outline of(UUID campaign) {
        Submissions.Submission submission = submissions.of(campaign);
        return new Outline(
                yaml(submission.request()),
                submission.request().path("estimate"),
                RequestReader.read(submission.request()).effort().confidence(),
                submission.plan(),
                sql.first(
                                "select id from circuit where campaign = ? and role = 'experiment' order by id limit 1",
                                row -> row.integer("id"),
                                campaign)
                        .orElse(0),
                headings("c.id = ?", campaign),
                headings("c.replay_of = ? or c.id = (select replay_of from campaign where id = ?)", campaign, campaign),
                sql.list(
                        """
                        select u.calibration, u.qubits from calibration_use u join calibration k on k.id = u.calibration
                        where u.campaign = ? order by k.calibrated_at, u.compilation""", row -> new Layout(row.text("calibration"), row.array("qubits", Integer.class)), campaign));
    }

    private List<Heading> headings(String condition, Object... parameters) {
        return sql.list(
                "select a.options, a.result from campaign c join analysis a on a.campaign = c.id where " + condition
                        + " order by c.position, a.number",
                row -> new Heading(row.json("options", JsonNode.class), row.json("result", JsonNode.class)),
                parameters);
    }

    private static String yaml(JsonNode request) {
        DumperOptions layout = new DumperOptions();
        layout.setDefaultFlowStyle(DumperOptions.FlowStyle.AUTO);
        layout.setSplitLines(false);
        return new Yaml(layout).dump(Json.read(Json.bytes(request), Object.class));
    }
}

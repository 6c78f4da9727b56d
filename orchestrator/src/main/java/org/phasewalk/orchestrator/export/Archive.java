package org.phasewalk.orchestrator.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.analysis.Analyses;
import org.phasewalk.orchestrator.campaign.Actions;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.CampaignView;
import org.phasewalk.orchestrator.campaign.Campaigns;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.circuit.Compiled;
import org.phasewalk.orchestrator.database.Json;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.execution.Executions;

/** Writes the ZIP archive that docs/api.md describes. Call it within one snapshot of the database. */
@Singleton
class Archive {
    private static final int FORMAT = 1;
    private static final int ROWS_PER_QUERY = 5000;

    private record Manifest(
            int format,
            String software,
            Instant exportedAt,
            CampaignView campaign,
            String plannedBy,
            List<Actions.Action> actions,
            List<Analyses.Provenance> analyses) {}

    private final Campaigns campaigns;
    private final Submissions submissions;
    private final Actions actions;
    private final Compilations compilations;
    private final Circuits circuits;
    private final Executions executions;
    private final Calibrations calibrations;
    private final Analyses analyses;
    private final String software;

    Archive(
            Campaigns campaigns,
            Submissions submissions,
            Actions actions,
            Compilations compilations,
            Circuits circuits,
            Executions executions,
            Calibrations calibrations,
            Analyses analyses,
            @ConfigProperty(name = "quarkus.application.version") String software) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.actions = actions;
        this.compilations = compilations;
        this.circuits = circuits;
        this.executions = executions;
        this.calibrations = calibrations;
        this.analyses = analyses;
        this.software = software;
    }

    void write(UUID id, OutputStream out) throws IOException {
        // Finished only on success, so that an archive cut short by a failure does not open.
        ZipOutputStream zip = new ZipOutputStream(out);
        Campaign campaign = campaigns.findById(id);
        writeDescription(campaign, zip);
        for (int compilation = 0; compilation <= campaign.compilation(); compilation++) {
            for (Compiled compiled : compilations.of(id, compilation)) {
                add(
                        zip,
                        "qasm/" + compilation + "-" + compiled.position() + ".qasm",
                        compiled.qasm().getBytes(UTF_8));
            }
        }
        addLines(
                zip,
                "circuits.jsonl",
                circuits.after(campaign, -1, ROWS_PER_QUERY),
                last -> circuits.after(campaign, last.id(), ROWS_PER_QUERY));
        addLines(
                zip,
                "executions.jsonl",
                executions.after(id, -1, 0, ROWS_PER_QUERY),
                last -> executions.after(id, last.circuit(), last.index(), ROWS_PER_QUERY));
        for (String calibration : executions.calibrations(id)) {
            Snapshot snapshot = calibrations.snapshot(calibration);
            add(zip, "calibrations/" + calibration + "/configuration.json", Json.bytes(snapshot.configuration()));
            add(zip, "calibrations/" + calibration + "/properties.json", Json.bytes(snapshot.properties()));
        }
        for (int number = 1; number <= campaign.analyses(); number++) {
            zip.putNextEntry(new ZipEntry("analyses/" + number + ".json"));
            try (JsonGenerator json = Json.generator(zip)) {
                analyses.write(id, number, json);
            }
        }
        zip.close();
    }

    private void writeDescription(Campaign campaign, ZipOutputStream zip) throws IOException {
        Submissions.Submission submission = submissions.of(campaign.id());
        Manifest manifest = new Manifest(
                FORMAT,
                software,
                Instant.now(),
                campaign.view(),
                submission.software(),
                actions.after(campaign.id(), 0, Integer.MAX_VALUE),
                analyses.provenance(campaign.id()));
        add(zip, "manifest.json", Json.bytes(manifest));
        add(zip, "request.json", Json.bytes(submission.request()));
        add(zip, "plan.json", Json.bytes(submission.plan()));
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
    }

    private static <T> void addLines(ZipOutputStream zip, String name, List<T> first, Function<T, List<T>> after)
            throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        for (List<T> rows = first; !rows.isEmpty(); rows = after.apply(rows.get(rows.size() - 1))) {
            for (T row : rows) {
                zip.write((Json.text(row) + "\n").getBytes(UTF_8));
            }
        }
    }
}

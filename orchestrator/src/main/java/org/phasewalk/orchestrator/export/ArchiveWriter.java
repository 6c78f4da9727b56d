package org.phasewalk.orchestrator.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.orchestrator.analysis.AnalysisRepository;
import org.phasewalk.orchestrator.analysis.AnalysisStore;
import org.phasewalk.orchestrator.analysis.JsonFragment;
import org.phasewalk.orchestrator.campaign.ActionRepository;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.CampaignRepository;
import org.phasewalk.orchestrator.campaign.SubmissionEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.CompiledCircuit;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.execution.CalibrationUseRepository;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.rest.ActionResponse;
import org.phasewalk.schema.rest.CampaignResponse;

/** Writes the ZIP archive that docs/api.md describes. Call it within one read-only transaction. */
@Singleton
class ArchiveWriter {
    private static final int FORMAT = 1;
    private static final int ROWS_PER_QUERY = 5000;

    private record Manifest(
            int format,
            String software,
            Instant exportedAt,
            CampaignResponse campaign,
            String plannedBy,
            List<ActionResponse> actions,
            List<Provenance> analyses) {}

    /** How an analysis came about. */
    private record Provenance(int analysis, JsonNode options, String software) {}

    private final CampaignRepository campaigns;
    private final SubmissionRepository submissions;
    private final ActionRepository actions;
    private final CompiledCircuitRepository compilations;
    private final CircuitRepository circuits;
    private final ExecutionRepository executions;
    private final CalibrationRepository calibrations;
    private final CalibrationUseRepository calibrationUses;
    private final AnalysisRepository analyses;
    private final AnalysisStore analysisStore;
    private final String software;

    ArchiveWriter(
            CampaignRepository campaigns,
            SubmissionRepository submissions,
            ActionRepository actions,
            CompiledCircuitRepository compilations,
            CircuitRepository circuits,
            ExecutionRepository executions,
            CalibrationRepository calibrations,
            CalibrationUseRepository calibrationUses,
            AnalysisRepository analyses,
            AnalysisStore analysisStore,
            @ConfigProperty(name = "quarkus.application.version") String software) {
        this.campaigns = campaigns;
        this.submissions = submissions;
        this.actions = actions;
        this.compilations = compilations;
        this.circuits = circuits;
        this.executions = executions;
        this.calibrations = calibrations;
        this.calibrationUses = calibrationUses;
        this.analyses = analyses;
        this.analysisStore = analysisStore;
        this.software = software;
    }

    void write(UUID id, OutputStream out) throws IOException {
        // The stream is finished only on success, so that an archive cut short by a failure does not open.
        ZipOutputStream zip = new ZipOutputStream(out);
        CampaignEntity campaign = campaigns.findById(id);
        writeDescription(campaign, zip);
        for (int compilation = 0; compilation <= campaign.compilation(); compilation++) {
            for (CompiledCircuit compiled : compilations.of(id, compilation)) {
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
        int executionsPerQuery = ROWS_PER_QUERY / campaign.tiles();
        addLines(
                zip,
                "executions.jsonl",
                executions.after(id, -1, 0, executionsPerQuery),
                last -> executions.after(id, last.circuit(), last.index(), executionsPerQuery));
        for (String calibration : calibrationsOf(id)) {
            Snapshot snapshot = calibrations.snapshot(calibration);
            add(zip, "calibrations/" + calibration + "/configuration.json", StoredJson.bytes(snapshot.configuration()));
            add(zip, "calibrations/" + calibration + "/properties.json", StoredJson.bytes(snapshot.properties()));
        }
        for (int number = 1; number <= campaign.analyses(); number++) {
            zip.putNextEntry(new ZipEntry("analyses/" + number + ".json"));
            try (JsonGenerator json = StoredJson.generator(zip)) {
                for (JsonFragment fragment : analysisStore.json(id, number).toList()) {
                    fragment.writeTo(json);
                }
            }
        }
        zip.finish();
    }

    /** The calibrations that a campaign ran under or was compiled for, by id. */
    private Set<String> calibrationsOf(UUID campaign) {
        Set<String> ids = new TreeSet<>(compilations.calibrations(campaign));
        calibrationUses.ofCampaign(campaign).forEach(use -> ids.add(use.calibration()));
        return ids;
    }

    private void writeDescription(CampaignEntity campaign, ZipOutputStream zip) throws IOException {
        SubmissionEntity submission = submissions.findById(campaign.id());
        Manifest manifest = new Manifest(
                FORMAT,
                software,
                Instant.now(),
                campaign.toResponse(),
                submission.software(),
                actions.after(campaign.id(), 0, Integer.MAX_VALUE),
                analyses.ofCampaign(campaign.id()).stream()
                        .map(analysis -> new Provenance(analysis.number(), analysis.options(), analysis.software()))
                        .toList());
        add(zip, "manifest.json", StoredJson.bytes(manifest));
        add(zip, "request.json", StoredJson.bytes(submission.request()));
        add(zip, "plan.json", StoredJson.bytes(submission.plan()));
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
                zip.write((StoredJson.text(row) + "\n").getBytes(UTF_8));
            }
        }
    }
}

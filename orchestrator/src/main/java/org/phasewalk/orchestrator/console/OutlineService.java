package org.phasewalk.orchestrator.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.phasewalk.orchestrator.analysis.AnalysisEntity;
import org.phasewalk.orchestrator.analysis.AnalysisRepository;
import org.phasewalk.orchestrator.campaign.SubmissionEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.execution.CalibrationUseRepository;
import org.phasewalk.stochastic.request.RequestReader;

/** What there is to show of a campaign, without any of its points, of which there may be very many. */
@Singleton
class OutlineService {
    /**
     * What a campaign's page needs beside its state and its result.
     *
     * @param request as YAML, for people to read and edit
     * @param estimate the quantities that the request asked for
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

    record Layout(String device, String calibration, List<Integer> qubits) {}

    private final SubmissionRepository submissions;
    private final CircuitRepository circuits;
    private final AnalysisRepository analyses;
    private final CalibrationUseRepository calibrationUses;

    OutlineService(
            SubmissionRepository submissions,
            CircuitRepository circuits,
            AnalysisRepository analyses,
            CalibrationUseRepository calibrationUses) {
        this.submissions = submissions;
        this.circuits = circuits;
        this.analyses = analyses;
        this.calibrationUses = calibrationUses;
    }

    Outline of(UUID campaign) {
        SubmissionEntity submission = submissions.findById(campaign);
        ObjectNode request = submission.request();
        return new Outline(
                RequestYaml.of(request),
                request.path("estimate"),
                RequestReader.read(request).effort().confidence(),
                submission.plan(),
                circuits.firstExperiment(campaign).orElse(0),
                headings(analyses.ofCampaign(campaign)),
                headings(analyses.ofRelatedCampaigns(campaign)),
                calibrationUses.ofCampaign(campaign).stream()
                        .map(use -> new Layout(use.device(), use.calibration(), use.qubits()))
                        .toList());
    }

    private static List<Heading> headings(List<AnalysisEntity> stored) {
        return stored.stream()
                .map(analysis -> new Heading(analysis.options(), analysis.summary()))
                .toList();
    }
}

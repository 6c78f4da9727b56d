package org.phasewalk.orchestrator.job;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuit;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.NoiseFigures;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.Noise;
import org.phasewalk.stochastic.planning.PlannedDevice;
import org.phasewalk.stochastic.planning.Purpose;
import org.phasewalk.stochastic.request.Backend;

/** Builds a job's message from the database alone, so it can be built again at any time. */
@Singleton
class JobMessageBuilder {
    private final CircuitRepository circuits;
    private final CompiledCircuitRepository compilations;
    private final ExecutionRepository executions;
    private final CalibrationRepository calibrations;
    private final SubmissionRepository submissions;

    JobMessageBuilder(
            CircuitRepository circuits,
            CompiledCircuitRepository compilations,
            ExecutionRepository executions,
            CalibrationRepository calibrations,
            SubmissionRepository submissions) {
        this.submissions = submissions;
        this.circuits = circuits;
        this.compilations = compilations;
        this.executions = executions;
        this.calibrations = calibrations;
    }

    Job of(CampaignEntity campaign, JobEntity job) {
        int compilation = requireNonNull(job.compilation(), "a job is pinned before it is sent");
        List<CircuitRepository.Binding> bound = circuits.bindings(campaign.id(), job.firstCircuit(), job.lastCircuit());
        List<Integer> positions = bound.stream()
                .map(CircuitRepository.Binding::parametrised)
                .distinct()
                .sorted()
                .toList();
        List<CompiledCircuit> compiled = compilations.at(campaign.id(), compilation, positions);
        Map<Integer, List<Integer>> stored =
                job.attempt() > 1 ? executions.indices(campaign.id(), job.firstCircuit(), job.lastCircuit()) : Map.of();
        List<Job.Binding> bindings = bound.stream()
                .map(circuit -> new Job.Binding(
                        circuit.id(),
                        positions.indexOf(circuit.parametrised()),
                        circuit.values(),
                        circuit.shots(),
                        stored.getOrDefault(circuit.id(), List.of())))
                .toList();
        Set<Integer> qubits =
                compiled.stream().flatMap(gates -> gates.qubits().stream()).collect(Collectors.toSet());
        String calibration = job.calibration();
        Compilation own = campaign.backend().device() == null
                ? null
                : compilations.onDevices(campaign.id()).get(compilation);
        String device = own == null ? null : own.device();
        boolean spread = device != null && campaign.backends().size() > 1;
        return new Job(
                campaign.id(),
                job.number(),
                job.attempt(),
                campaign.revision(),
                compilation,
                device,
                campaign.seed(),
                campaign.shotsPerExecution(),
                compiled.stream().map(CompiledCircuit::qasm).toList(),
                campaign.isOnHardware() ? withFamilies(campaign, job, bindings) : bindings,
                calibration == null ? null : figures(campaign, calibration, qubits),
                campaign.isOnHardware()
                        ? new Job.Budget(
                                campaign.budget().shots(), campaign.budget().seconds())
                        : null,
                own == null ? null : own.severalTiles(),
                spread ? share(campaign, device) : null,
                spread ? alternatives(campaign, device, positions) : null);
    }

    private List<Job.Binding> withFamilies(CampaignEntity campaign, JobEntity job, List<Job.Binding> bindings) {
        List<CircuitRepository.Subject> subjects =
                circuits.subjects(campaign.id(), job.firstCircuit(), job.lastCircuit());
        CircuitFamilies families = new CircuitFamilies();
        return IntStream.range(0, bindings.size())
                .mapToObj(index -> families.label(
                        bindings.get(index), StoredJson.read(subjects.get(index).purpose(), Purpose.class)))
                .toList();
    }

    /** The latest gates of each of the campaign's devices but one. */
    private List<Job.Variant> alternatives(CampaignEntity campaign, @Nullable String except, List<Integer> positions) {
        return compilations.latestByDevice(campaign.id()).values().stream()
                .filter(other -> !other.device().equals(except))
                .map(other -> new Job.Variant(
                        other.device(),
                        other.number(),
                        compilations.at(campaign.id(), other.number(), positions).stream()
                                .map(CompiledCircuit::qasm)
                                .toList(),
                        other.severalTiles(),
                        share(campaign, other.device())))
                .toList();
    }

    private double share(CampaignEntity campaign, @Nullable String device) {
        return submissions.plan(campaign.id()).devices().stream()
                .filter(planned -> device != null
                        && !campaign.hasDropped(device)
                        && device.equals(Backend.parse(planned.backend()).device()))
                .mapToDouble(PlannedDevice::share)
                .sum();
    }

    private Noise figures(CampaignEntity campaign, String calibration, Set<Integer> qubits) {
        return switch (campaign.noise()) {
            case BASIC -> NoiseFigures.within(calibrations.figures(calibration), qubits);
            case REALISTIC ->
                NoiseFigures.realistic(
                        calibration, calibrations.get(calibration).noise().restrictedTo(qubits));
        };
    }
}

package org.phasewalk.orchestrator.job;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.CompiledCircuit;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.NoiseFigures;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.Noise;

/** Builds a job's message from the database alone, so it can be built again at any time. */
@Singleton
class JobMessageBuilder {
    private final CircuitRepository circuits;
    private final CompiledCircuitRepository compilations;
    private final ExecutionRepository executions;
    private final CalibrationRepository calibrations;

    JobMessageBuilder(
            CircuitRepository circuits,
            CompiledCircuitRepository compilations,
            ExecutionRepository executions,
            CalibrationRepository calibrations) {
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
        return new Job(
                campaign.id(),
                job.number(),
                job.attempt(),
                campaign.revision(),
                compilation,
                campaign.backend().device(),
                campaign.seed(),
                campaign.shotsPerExecution(),
                compiled.stream().map(CompiledCircuit::qasm).toList(),
                bindings,
                calibration == null ? null : figures(campaign, calibration, qubits),
                campaign.isOnHardware()
                        ? new Job.Budget(
                                campaign.budget().shots(), campaign.budget().seconds())
                        : null);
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

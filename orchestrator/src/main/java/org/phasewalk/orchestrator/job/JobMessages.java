package org.phasewalk.orchestrator.job;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.circuit.Circuits;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.circuit.Compiled;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.device.Figures;
import org.phasewalk.orchestrator.execution.Executions;
import org.phasewalk.schema.Job;

/** Builds a job's message from the database alone, so it can be built again at any time. */
@Singleton
class JobMessages {
    private final Circuits circuits;
    private final Compilations compilations;
    private final Executions executions;
    private final Calibrations calibrations;

    JobMessages(Circuits circuits, Compilations compilations, Executions executions, Calibrations calibrations) {
        this.circuits = circuits;
        this.compilations = compilations;
        this.executions = executions;
        this.calibrations = calibrations;
    }

    Job of(Campaign campaign, StoredJob job) {
        int compilation = requireNonNull(job.compilation(), "a job is pinned before it is sent");
        List<Circuits.Bound> bound = circuits.between(campaign.id(), job.firstCircuit(), job.lastCircuit());
        List<Integer> positions = bound.stream()
                .map(Circuits.Bound::parametrised)
                .distinct()
                .sorted()
                .toList();
        List<Compiled> compiled = compilations.at(campaign.id(), compilation, positions);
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
                compiled.stream().map(Compiled::qasm).toList(),
                bindings,
                calibration == null ? null : Figures.within(calibrations.figures(calibration), qubits),
                campaign.isOnHardware()
                        ? new Job.Budget(
                                campaign.budget().shots(), campaign.budget().seconds())
                        : null);
    }
}

package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.execution.CalibrationUseRepository;
import org.phasewalk.orchestrator.execution.ExecutionRepository;
import org.phasewalk.schema.Noise;
import org.phasewalk.stochastic.estimation.Conditions;

/** Loads a campaign's stored executions as the estimator takes them. Use it within one read-only transaction. */
@Singleton
class MeasurementRepository {
    private final CircuitRepository circuits;
    private final ExecutionRepository executions;
    private final CompiledCircuitRepository compilations;
    private final CalibrationRepository calibrations;
    private final CalibrationUseRepository calibrationUses;

    MeasurementRepository(
            CircuitRepository circuits,
            ExecutionRepository executions,
            CompiledCircuitRepository compilations,
            CalibrationRepository calibrations,
            CalibrationUseRepository calibrationUses) {
        this.circuits = circuits;
        this.executions = executions;
        this.compilations = compilations;
        this.calibrations = calibrations;
        this.calibrationUses = calibrationUses;
    }

    PagedMeasurements of(CampaignEntity campaign) {
        return new PagedMeasurements(circuits, executions, campaign, conditions(campaign.id()));
    }

    /** Every state of each tile that the campaign ran under, oldest first. */
    List<Conditions> conditions(UUID campaign) {
        Map<Integer, Compilation> compiled = compilations.onDevices(campaign);
        return calibrationUses.ofCampaign(campaign).stream()
                .flatMap(use -> conditions(
                        campaign,
                        use,
                        Objects.requireNonNull(compiled.get(use.compilation()))
                                .tiles()
                                .size()))
                .toList();
    }

    private Stream<Conditions> conditions(UUID campaign, CalibrationUseRepository.Use use, int tiles) {
        List<Integer> measured =
                compilations.measuredQubits(campaign, use.compilation()).get(0);
        List<Noise.Qubit> known = calibrations.figures(use.calibration()).qubits();
        return IntStream.range(0, tiles).mapToObj(tile -> {
            int qubit = measured.get(tile * measured.size() / tiles);
            Noise.Qubit figures = known.stream()
                    .filter(candidate -> candidate.qubit() == qubit)
                    .findFirst()
                    .orElse(new Noise.Qubit(qubit, null, null, 0, 0));
            return new Conditions(
                    use.calibration(),
                    use.calibratedAt(),
                    use.compilation(),
                    figures.readsOneForZero(),
                    figures.readsZeroForOne(),
                    use.device(),
                    tile);
        });
    }
}

package org.phasewalk.orchestrator.analysis;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.circuit.CircuitRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.device.SimulatedDevice;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.stochastic.estimation.Conditions;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.request.NoiseModel;

/** Runs a replay's experiments again under another noise model, at as many frequencies as a few seconds allow. */
@Singleton
class ReplaySimulator {
    private static final double MAX_SECONDS = 5;
    private static final int MAX_CIRCUITS = 30_000;

    record Simulated(List<Measurement> counts, boolean everyFrequency) {}

    /** A gate sequence on one tile of one compilation, under one calibration. */
    private record Gates(String calibration, int compilation, int position, int tile) {}

    /** A gate sequence with its device, and the seconds that one binding of it takes. */
    private record Loaded(ParametrisedCircuit circuit, SimulatedDevice device, double seconds) {}

    private record Run(Measurement replayed, Gates gates, List<Double> values) {}

    private final CircuitRepository circuits;
    private final CompiledCircuitRepository compilations;
    private final CalibrationRepository calibrations;

    ReplaySimulator(
            CircuitRepository circuits, CompiledCircuitRepository compilations, CalibrationRepository calibrations) {
        this.circuits = circuits;
        this.compilations = compilations;
        this.calibrations = calibrations;
    }

    Simulated run(CampaignEntity replay, Iterable<Measurement> replayed, NoiseModel model) {
        if (HeapEstimates.isLargeQasm(compilations.qasmBytes(replay.id()))) {
            return new Simulated(List.of(), false);
        }
        long all = experiments(replayed).count();
        double share = (double) MAX_CIRCUITS / (double) Math.max(1, all);
        List<Measurement> sampled = experiments(replayed)
                .filter(measurement -> lot(measurement) < share)
                .toList();

        Map<Gates, Loaded> loaded = new HashMap<>();
        Function<Gates, Loaded> loader = gates -> loaded.computeIfAbsent(gates, missing -> load(replay, gates, model));
        List<Run> chosen = new ArrayList<>();
        double seconds = 0;
        for (List<Run> frequency : byLot(replay, sampled)) {
            seconds += frequency.stream()
                    .mapToDouble(run -> loader.apply(run.gates()).seconds())
                    .sum();
            if (seconds > MAX_SECONDS) {
                break;
            }
            chosen.addAll(frequency);
        }

        List<Measurement> counts = new ArrayList<>();
        chosen.stream()
                .collect(Collectors.groupingBy(Run::gates, LinkedHashMap::new, Collectors.toList()))
                .forEach((gates, runs) -> {
                    PreparedCircuit prepared = loader.apply(gates)
                            .device()
                            .prepare(loader.apply(gates).circuit(), 0);
                    runs.forEach(run -> counts.add(sample(replay, prepared, run)));
                });
        counts.sort(Comparator.comparingInt(Measurement::circuit));
        return new Simulated(counts, counts.size() == all);
    }

    private static Stream<Measurement> experiments(Iterable<Measurement> measurements) {
        return StreamSupport.stream(measurements.spliterator(), false)
                .filter(measurement -> measurement.purpose().role().equals("experiment"));
    }

    /** A number from 0 to 1 that all the circuits of a frequency share, and by which frequencies are picked. */
    private static double lot(Measurement measurement) {
        return new SplittableRandom(measurement.purpose().frequency().hashCode()).nextDouble();
    }

    private Collection<List<Run>> byLot(CampaignEntity replay, List<Measurement> measurements) {
        Map<Integer, CircuitRepository.Binding> bindings = circuits.replayedBindings(
                replay.id(),
                measurements.stream().map(Measurement::circuit).distinct().toList());
        SortedMap<Double, List<Run>> runs = new TreeMap<>();
        for (Measurement measurement : measurements) {
            CircuitRepository.Binding binding = Objects.requireNonNull(bindings.get(measurement.circuit()));
            Conditions conditions = Objects.requireNonNull(measurement.conditions());
            Gates gates = new Gates(
                    conditions.calibration(), conditions.compilation(), binding.parametrised(), conditions.tile());
            runs.computeIfAbsent(lot(measurement), lot -> new ArrayList<>())
                    .add(new Run(measurement, gates, binding.values()));
        }
        return runs.values();
    }

    private Loaded load(CampaignEntity replay, Gates gates, NoiseModel model) {
        Compilation compilation =
                Objects.requireNonNull(compilations.onDevices(replay.id()).get(gates.compilation()));
        ParametrisedCircuit circuit = compilation
                .split(compilations
                        .at(replay.id(), gates.compilation(), List.of(gates.position()))
                        .get(0))
                .get(gates.tile());
        SimulatedDevice device = new SimulatedDevice(
                model,
                calibrations.get(gates.calibration()).noise(),
                compilation.tiles().size());
        return new Loaded(circuit, device, device.seconds(circuit));
    }

    /** A negative index is that of no execution, so these counts are independent of the replay's own. */
    private static Measurement sample(CampaignEntity replay, PreparedCircuit prepared, Run run) {
        Measurement like = run.replayed();
        Counts counts = prepared.outcomes(run.values())
                .sample(
                        (int) Math.min(Integer.MAX_VALUE, like.counts().shots()),
                        ExecutionStreams.of(
                                replay.seed(), like.circuit(), -1 - run.gates().tile()));
        return new Measurement(like.circuit(), like.purpose(), like.conditions(), counts);
    }
}

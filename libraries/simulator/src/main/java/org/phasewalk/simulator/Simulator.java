package org.phasewalk.simulator;

import java.util.List;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.sampling.NoisyReadout;
import org.phasewalk.simulator.wiring.HiddenFigures;
import org.phasewalk.simulator.wiring.RealisticTranslator;
import org.phasewalk.simulator.wiring.WiredCircuitTranslator;

/** Simulates the gates it is given, under the basic or the realistic noise model, in double precision. */
public final class Simulator {
    private static final Kernels KERNELS = Kernels.fastest();
    private static final long BYTES_PER_GATE = 80;

    private Simulator() {}

    /**
     * Chooses an engine and does the work that bindings share.
     *
     * @throws IllegalArgumentException if {@link Capacity} has a problem with the circuit, or a noise figure is
     *     impossible
     */
    public static PreparedCircuit prepare(ParametrisedCircuit circuit, DeviceNoise noise) {
        return prepare(circuit, noise, EngineCandidate.best(WiredCircuitTranslator.of(circuit, noise)));
    }

    /**
     * As {@link #prepare(ParametrisedCircuit, DeviceNoise)}, under the realistic noise model. It has another name so that a call
     * of that method cannot become ambiguous.
     */
    public static PreparedCircuit prepareRealistic(ParametrisedCircuit circuit, RealisticNoise noise) {
        Capacity.lengthProblem(circuit).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
        HiddenFigures hidden = noise.hiddenFor(circuit);
        List<RealisticTranslator.Member> members = RealisticTranslator.of(circuit, hidden);
        List<PreparedCircuit> prepared = members.stream()
                .map(member -> prepare(
                        circuit,
                        hidden.drifted(),
                        EngineCandidate.best(member.circuit().get())))
                .toList();
        List<Double> weights =
                members.stream().map(RealisticTranslator.Member::weight).toList();
        return new PreparedCircuit(
                prepared.get(0).engine(),
                prepared.get(0).workingBytes(),
                prepared.stream().mapToLong(PreparedCircuit::retainedBytes).sum(),
                circuit.parameters(),
                values -> new MixedOutcomes(
                        weights,
                        prepared.stream().map(member -> member.outcomes(values)).toList()));
    }

    /** Prepares a circuit for the given engine instead of the best one, so that engines can be compared. */
    public static PreparedCircuit prepare(ParametrisedCircuit circuit, DeviceNoise noise, Engine engine) {
        EngineCandidate candidate = EngineCandidate.all(WiredCircuitTranslator.of(circuit, noise)).stream()
                .filter(possible -> possible.engine() == engine)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(engine.description() + " cannot hold gate noise"));
        return prepare(circuit, noise, candidate);
    }

    private static PreparedCircuit prepare(ParametrisedCircuit circuit, DeviceNoise noise, EngineCandidate candidate) {
        Capacity.problem(circuit, candidate, 1).ifPresent(problem -> {
            throw new IllegalArgumentException(problem);
        });
        long stateBytes = (long) candidate.cost().bytes();
        return new PreparedCircuit(
                candidate.engine(),
                stateBytes,
                EngineProgram.checkpointBytes(stateBytes)
                        + BYTES_PER_GATE * circuit.operations().size(),
                circuit.parameters(),
                candidate.setup().binder(new NoisyReadout(circuit.measured(), noise), KERNELS));
    }
}

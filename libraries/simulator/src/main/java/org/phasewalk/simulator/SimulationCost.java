package org.phasewalk.simulator;

import java.util.List;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.wiring.RealisticTranslator;
import org.phasewalk.simulator.wiring.WiredCircuitTranslator;

/**
 * What one binding of a circuit takes to simulate, found without running it.
 *
 * @param seconds a rough figure for one core, from counts of operations alone
 * @param exact false if the circuit is too wide for anything but sampled trajectories
 */
public record SimulationCost(double bytes, double seconds, boolean exact) {
    /** The fixed cost of an operation, however small the state. */
    private static final double SECONDS_PER_OPERATION = 1e-7;

    public static SimulationCost basic(ParametrisedCircuit circuit, DeviceNoise noise) {
        return of(circuit, EngineCandidate.best(WiredCircuitTranslator.of(circuit, noise)), 1);
    }

    public static SimulationCost realistic(ParametrisedCircuit circuit, RealisticNoise noise) {
        List<RealisticTranslator.Member> members = RealisticTranslator.of(circuit, noise.hiddenFor(circuit));
        return of(circuit, EngineCandidate.best(members.get(0).circuit().get()), members.size());
    }

    private static SimulationCost of(ParametrisedCircuit circuit, EngineCandidate candidate, int runs) {
        return new SimulationCost(
                candidate.cost().bytes(),
                runs
                        * (candidate.cost().seconds()
                                + SECONDS_PER_OPERATION * circuit.operations().size()),
                candidate.engine() != Engine.TRAJECTORIES);
    }
}

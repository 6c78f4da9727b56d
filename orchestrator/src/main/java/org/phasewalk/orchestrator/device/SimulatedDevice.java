package org.phasewalk.orchestrator.device;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.simulator.Capacity;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.RealisticNoise;
import org.phasewalk.simulator.SimulationCost;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.internal.DeviceModel;
import org.phasewalk.stochastic.request.NoiseModel;

/**
 * A calibration under a noise model, simulated in this process for a forecast or a comparison. Its hidden figures come
 * from seeds of its own, so nothing here knows those of a campaign.
 *
 * @param tiles how many are busy at once, of which it simulates one
 */
public record SimulatedDevice(NoiseModel model, DeviceNoise figures, int tiles) implements DeviceModel {
    private static final int DRAWS = 3;
    private static final long FIRST_SEED = Long.MIN_VALUE;

    @Override
    public String name() {
        return model.label();
    }

    @Override
    public int draws() {
        return model == NoiseModel.REALISTIC ? DRAWS : 1;
    }

    /** Why a worker could not run one binding of a circuit with so many shots; empty if it could. */
    public Optional<String> problem(ParametrisedCircuit circuit, long shots) {
        return switch (model) {
            case BASIC -> Capacity.problem(circuit, figures, shots);
            case REALISTIC -> Capacity.realisticProblem(circuit, hidden(0), shots);
        };
    }

    public void requireCapacity(ParametrisedCircuit circuit, long shots) {
        problem(circuit, shots).ifPresent(problem -> {
            throw new InvalidRequestException("process", problem);
        });
    }

    @Override
    public double seconds(ParametrisedCircuit circuit) {
        if (circuit.operations().size() > HeapEstimates.MAX_SIMULATED_OPERATIONS) {
            return Double.POSITIVE_INFINITY;
        }
        SimulationCost cost = switch (model) {
            case BASIC -> SimulationCost.basic(circuit, figures);
            case REALISTIC -> SimulationCost.realistic(circuit, hidden(0));
        };
        boolean fits = cost.bytes() <= Math.min(HeapEstimates.MAX_STATE_BYTES, Capacity.memory());
        return cost.exact() && fits ? cost.seconds() : Double.POSITIVE_INFINITY;
    }

    public PreparedCircuit prepare(ParametrisedCircuit circuit, int draw) {
        return switch (model) {
            case BASIC -> Simulator.prepare(circuit, figures);
            case REALISTIC -> Simulator.prepareRealistic(circuit, hidden(draw));
        };
    }

    @Override
    public ToDoubleFunction<List<Double>> noisy(ParametrisedCircuit circuit, int draw) {
        return chanceOfOne(prepare(circuit, draw));
    }

    @Override
    public ToDoubleFunction<List<Double>> noiseless(ParametrisedCircuit circuit) {
        return chanceOfOne(Simulator.prepare(circuit, DeviceNoise.NONE));
    }

    private RealisticNoise hidden(int draw) {
        return new RealisticNoise(figures, FIRST_SEED + draw, 0).amongTiles(tiles);
    }

    private static ToDoubleFunction<List<Double>> chanceOfOne(PreparedCircuit prepared) {
        return values -> prepared.outcomes(values).probabilities().getOrDefault("1", 0.0);
    }
}

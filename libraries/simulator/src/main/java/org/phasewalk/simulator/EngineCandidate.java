package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.phasewalk.simulator.density.BlockDensityEngine;
import org.phasewalk.simulator.density.PauliDensityEngine;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.EngineCost;
import org.phasewalk.simulator.program.EngineProgram;
import org.phasewalk.simulator.sampling.NoisyReadout;
import org.phasewalk.simulator.statevector.StateVectorEngine;
import org.phasewalk.simulator.statevector.TrajectoryEngine;
import org.phasewalk.simulator.wiring.WiredCircuit;

/** An engine that could run a circuit, what that would cost, and how to set it up. */
record EngineCandidate(Engine engine, EngineCost cost, Setup setup) {
    /** Does the work that all bindings of the parameters share, and returns the function that runs one binding. */
    @FunctionalInterface
    interface Setup {
        Function<List<Double>, Outcomes> binder(NoisyReadout readout, Kernels kernels);
    }

    static List<EngineCandidate> all(WiredCircuit circuit) {
        List<EngineCandidate> all = new ArrayList<>();
        if (circuit.isNoisy()) {
            all.add(exact(
                    Engine.DENSITY_MATRIX,
                    PauliDensityEngine.cost(circuit),
                    kernels -> PauliDensityEngine.compile(circuit, kernels)));
        } else {
            BlockDensityEngine density = new BlockDensityEngine(circuit);
            all.add(exact(Engine.DENSITY_MATRIX, density.cost(), density::compile));
            all.add(exact(
                    Engine.STATE_VECTOR,
                    StateVectorEngine.cost(circuit),
                    kernels -> StateVectorEngine.compile(circuit, kernels, EngineSettings.threads())));
        }
        all.add(new EngineCandidate(Engine.TRAJECTORIES, TrajectoryEngine.cost(circuit), (readout, kernels) -> {
            TrajectoryEngine engine = new TrajectoryEngine(circuit, readout, kernels);
            return values -> new SampledOutcomes(engine, values, readout);
        }));
        return all;
    }

    /**
     * The quickest exact engine that fits in the default memory, or else the engine that needs least memory. The choice
     * ignores the settings, so that all workers choose the same engine.
     */
    static EngineCandidate best(WiredCircuit circuit) {
        List<EngineCandidate> all = all(circuit);
        return all.stream()
                .filter(candidate -> candidate.engine != Engine.TRAJECTORIES
                        && candidate.cost.bytes() <= EngineSettings.DEFAULT_MEMORY)
                .min(Comparator.comparingDouble(candidate -> candidate.cost.seconds()))
                .or(() -> all.stream().min(Comparator.comparingDouble(candidate -> candidate.cost.bytes())))
                .orElseThrow();
    }

    private static EngineCandidate exact(Engine engine, EngineCost cost, Function<Kernels, EngineProgram> compiler) {
        return new EngineCandidate(engine, cost, (readout, kernels) -> {
            EngineProgram program = compiler.apply(kernels);
            return values -> new ExactOutcomes(readout.read(program.probabilities(values)), readout);
        });
    }
}

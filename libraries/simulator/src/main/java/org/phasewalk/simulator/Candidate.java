package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.phasewalk.simulator.density.BlockDensity;
import org.phasewalk.simulator.density.PauliDensity;
import org.phasewalk.simulator.kernel.Kernels;
import org.phasewalk.simulator.program.Cost;
import org.phasewalk.simulator.program.Program;
import org.phasewalk.simulator.sampling.Readout;
import org.phasewalk.simulator.statevector.StateVector;
import org.phasewalk.simulator.statevector.Trajectories;
import org.phasewalk.simulator.wiring.WiredCircuit;

/** An engine that could run a circuit, what that would cost, and how to set it up. */
record Candidate(Engine engine, Cost cost, Setup setup) {
    /** Does the work that bindings share, and gives the function that runs one. */
    @FunctionalInterface
    interface Setup {
        Function<List<Double>, Outcomes> binder(Readout readout, Kernels kernels);
    }

    static List<Candidate> all(WiredCircuit circuit) {
        List<Candidate> all = new ArrayList<>();
        if (circuit.isNoisy()) {
            all.add(exact(
                    Engine.DENSITY_MATRIX,
                    PauliDensity.cost(circuit),
                    kernels -> PauliDensity.compile(circuit, kernels)));
        } else {
            BlockDensity density = new BlockDensity(circuit);
            all.add(exact(Engine.DENSITY_MATRIX, density.cost(), density::compile));
            all.add(exact(
                    Engine.STATE_VECTOR,
                    StateVector.cost(circuit),
                    kernels -> StateVector.compile(circuit, kernels, Settings.threads())));
        }
        all.add(new Candidate(Engine.TRAJECTORIES, Trajectories.cost(circuit), (readout, kernels) -> {
            Trajectories engine = new Trajectories(circuit, readout, kernels);
            return values -> new SampledOutcomes(engine, values, readout);
        }));
        return all;
    }

    /**
     * The quickest exact engine that fits a usual worker, or else the engine that needs least memory. No setting has a
     * say, so that all workers choose alike.
     */
    static Candidate best(WiredCircuit circuit) {
        List<Candidate> all = all(circuit);
        return all.stream()
                .filter(candidate ->
                        candidate.engine != Engine.TRAJECTORIES && candidate.cost.bytes() <= Settings.USUAL_MEMORY)
                .min(Comparator.comparingDouble(candidate -> candidate.cost.seconds()))
                .or(() -> all.stream().min(Comparator.comparingDouble(candidate -> candidate.cost.bytes())))
                .orElseThrow();
    }

    private static Candidate exact(Engine engine, Cost cost, Function<Kernels, Program> compiler) {
        return new Candidate(engine, cost, (readout, kernels) -> {
            Program program = compiler.apply(kernels);
            return values -> new ExactOutcomes(readout.read(program.probabilities(values)), readout);
        });
    }
}

package org.phasewalk.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.Engine;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.amplitude.grover.Grover;
import org.phasewalk.stochastic.amplitude.grover.PhaseEstimation;

/** Times the state vector engine, and measures the memory bandwidth that limits it. */
public class StateVectorBenchmark extends AbstractSimulatorBenchmark {
    private static final List<Double> VALUES = List.of(0.3, 0.0);

    private final ParametrisedCircuit walk20 = BenchmarkCircuits.persistentWalk(20);
    private final ParametrisedCircuit walk24 = BenchmarkCircuits.persistentWalk(24);
    private final ParametrisedCircuit estimation =
            PhaseEstimation.circuit(new Grover(BenchmarkCircuits.persistentWalk(8)), 7);

    private final ParametrisedCircuit random = BenchmarkCircuits.random(22, 20);

    /** How many threads the simulator may use. */
    @State(Scope.Benchmark)
    public static class Cores {
        @Param({"1", "2"})
        public String threads = "";

        @Setup
        public void allow() {
            System.setProperty("phasewalk.simulator.threads", threads);
        }
    }

    /** An array as large as the state vector of 25 qubits. */
    @State(Scope.Benchmark)
    public static class Memory {
        private final double[] state = new double[2 << 25];
    }

    @Benchmark
    public Counts walkOn21Qubits(Cores cores) {
        return withEveryQubitLive(walk20);
    }

    @Benchmark
    public Counts walkOn25Qubits(Cores cores) {
        return withEveryQubitLive(walk24);
    }

    @Benchmark
    public Counts randomCircuitOn22Qubits(Cores cores) {
        return run(Simulator.prepare(random, DeviceNoise.NONE), 0, List.of(), 8192);
    }

    /** An eight-step walk and seven evaluation qubits: 16 qubits. */
    @Benchmark
    public Counts amplitudeEstimation(Cores cores) {
        return withEveryQubitLive(estimation);
    }

    /** One read and one write of every number, on one thread: the least that a pass over the state can cost. */
    @Benchmark
    public double[] memoryPassOver25Qubits(Memory memory) {
        double[] state = memory.state;
        for (int at = 0; at < state.length; at++) {
            state[at] += 1;
        }
        return state;
    }

    private static Counts withEveryQubitLive(ParametrisedCircuit circuit) {
        return run(Simulator.prepare(circuit, DeviceNoise.NONE, Engine.STATE_VECTOR), 0, VALUES, 8192);
    }
}

package org.phasewalk.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Snapshot;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;

/**
 * Times the simulation of whole campaigns, from gates to merged counts, with nothing cached: every operation prepares
 * its circuit anew.
 */
public class SimulatedCampaignBenchmark extends AbstractSimulatorBenchmark {
    private static final int ORDER = 100;
    private static final int SHOTS = 32_768;

    private final ParametrisedCircuit paperWalk = BenchmarkCircuits.paperWalk();
    private final ParametrisedCircuit bowtieWalk = BowtieWalk.circuit();
    private final ParametrisedCircuit longWalk = BenchmarkCircuits.persistentWalk(1000);
    private final ParametrisedCircuit epidemic = BenchmarkCircuits.epidemic();
    private final ParametrisedCircuit plane = BenchmarkCircuits.walkInThePlane();

    /**
     * The noise of a five-qubit bow-tie: the synthetic device, or a folder with IBM's configuration.json and
     * properties.json.
     */
    @State(Scope.Benchmark)
    public static class Bowtie {
        @Param("bowtie")
        public String device = "";

        private DeviceNoise noise = DeviceNoise.NONE;

        @Setup
        public void read() throws IOException {
            ObjectMapper json = new ObjectMapper();
            Snapshot snapshot = device.equals("bowtie")
                    ? SyntheticDevices.all().get(0)
                    : new Snapshot(
                            json.readTree(new File(device, "configuration.json")),
                            json.readTree(new File(device, "properties.json")));
            noise = CalibrationReader.read(snapshot).noise();
        }
    }

    @Benchmark
    public void paperWalkIdeal(Blackhole results) {
        characteristicFunction(paperWalk, DeviceNoise.NONE, results);
    }

    @Benchmark
    public void paperWalkNoisy(Bowtie bowtie, Blackhole results) {
        characteristicFunction(bowtieWalk, bowtie.noise, results);
    }

    @Benchmark
    public Counts thousandStepWalk() {
        return run(Simulator.prepare(longWalk, DeviceNoise.NONE), 0, List.of(0.02, 0.0), 8192);
    }

    @Benchmark
    public void epidemicOfFiftySteps(Blackhole results) {
        characteristicFunction(epidemic, DeviceNoise.NONE, results);
    }

    @Benchmark
    public void fiftyStepsInThePlane(Blackhole results) {
        characteristicFunction(plane, DeviceNoise.NONE, results);
    }

    /** The X and Y circuits of 201 frequencies. */
    private static void characteristicFunction(ParametrisedCircuit circuit, DeviceNoise noise, Blackhole results) {
        PreparedCircuit prepared = Simulator.prepare(circuit, noise);
        int dimensions = circuit.parameters().size() - 1;
        for (int id = 0; id < 2 * (2 * ORDER + 1); id++) {
            int multiple = id / 2 - ORDER;
            List<Double> values = new ArrayList<>(Collections.nCopies(dimensions, 2 * Math.PI * multiple / ORDER));
            values.add(id % 2 == 0 ? 0 : -Math.PI / 2);
            results.consume(run(prepared, id, values, SHOTS));
        }
    }
}

package org.phasewalk.circuit.compiler;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phasewalk.circuit.ReferenceData;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.Device;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Calibrations to compile for: synthetic, real, altered and random. */
final class SampleCalibrations {
    private static final Map<String, Calibration> READ = new ConcurrentHashMap<>();

    static {
        SyntheticDevices.all().stream()
                .map(CalibrationReader::read)
                .forEach(calibration -> READ.put(calibration.device().name(), calibration));
    }

    private SampleCalibrations() {}

    static Calibration named(String name) {
        return READ.computeIfAbsent(name, unused -> CalibrationReader.read(ReferenceData.device(name)));
    }

    static Calibration without(Gate gate, Calibration calibration) {
        Device device = calibration.device();
        Set<Gate> gates = EnumSet.copyOf(device.gates());
        gates.remove(gate);
        return of(device.name(), device.qubits(), device.twoQubitGate(), device.coupling(), gates, calibration.noise());
    }

    /** The calibration with another error for a gate on these qubits, in any order. */
    static Calibration withError(Calibration calibration, Gate gate, Set<Integer> on, double error) {
        List<GateFigures> gates = new ArrayList<>(calibration.noise().gates());
        gates.replaceAll(figures ->
                figures.gate() == gate && Set.copyOf(figures.qubits()).equals(on)
                        ? new GateFigures(gate, figures.qubits(), error, figures.length())
                        : figures);
        return with(calibration, new DeviceNoise(calibration.noise().qubits(), gates));
    }

    static Calibration withQubits(Calibration calibration, UnaryOperator<QubitFigures> change) {
        DeviceNoise noise = calibration.noise();
        return with(
                calibration, new DeviceNoise(noise.qubits().stream().map(change).toList(), noise.gates()));
    }

    static Calibration with(Calibration calibration, DeviceNoise noise) {
        return new Calibration(calibration.id(), calibration.device(), calibration.calibratedAt(), noise);
    }

    /** A random tree of working links, one-way or both ways, with some further links of which half are dead. */
    static Calibration random(Random random, int qubits, boolean canReset) {
        Gate gate = List.of(Gate.CX, Gate.CZ, Gate.ECR).get(random.nextInt(3));
        List<GateFigures> links = new ArrayList<>();
        for (int qubit = 1; qubit < qubits; qubit++) {
            int parent = random.nextBoolean() ? qubit - 1 : random.nextInt(qubit);
            int other = random.nextInt(qubit);
            link(random, gate, qubit, parent, 0.05 * random.nextDouble(), links);
            if (other != parent && random.nextBoolean()) {
                link(random, gate, qubit, other, random.nextBoolean() ? 1 : 0.3 * random.nextDouble(), links);
            }
        }
        Set<Gate> gates = EnumSet.of(Gate.RZ, Gate.SX, gate, random.nextInt(4) > 0 ? Gate.X : Gate.SX);
        if (canReset) {
            gates.add(Gate.RESET);
        }
        List<QubitFigures> figures = IntStream.range(0, qubits)
                .mapToObj(qubit -> new QubitFigures(qubit, 1e-4, 5e-5, 0.1 * random.nextDouble(), 0.02, null))
                .toList();
        List<List<Integer>> coupling = links.stream().map(GateFigures::qubits).toList();
        return of("random", qubits, gate, coupling, gates, new DeviceNoise(figures, links));
    }

    private static void link(Random random, Gate gate, int one, int other, double error, List<GateFigures> links) {
        int ways = random.nextInt(3);
        if (ways != 0) {
            links.add(new GateFigures(gate, List.of(one, other), error, 2e-7));
        }
        if (ways != 1) {
            links.add(new GateFigures(gate, List.of(other, one), error, 2e-7));
        }
    }

    private static Calibration of(
            String name, int qubits, Gate gate, List<List<Integer>> coupling, Set<Gate> gates, DeviceNoise noise) {
        return new Calibration(
                name, new Device(name, qubits, gate, coupling, gates, 8192, 250e-6, true), Instant.EPOCH, noise);
    }
}

package org.phasewalk.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;

/** Seeded circuits, noise and bindings. */
final class RandomCircuits {
    /** Mixes of gates. The mixes of few gates produce multiplexors, classical wires and gates that commute. */
    private static final List<List<Gate>> MIXES = List.of(
            List.of(Gate.values()),
            List.of(Gate.H, Gate.RY, Gate.SX, Gate.CX, Gate.CP, Gate.RZ, Gate.ECR, Gate.MCX),
            List.of(Gate.RY, Gate.CX, Gate.CX),
            List.of(Gate.RY, Gate.X, Gate.CX, Gate.CX, Gate.MCX, Gate.MCX, Gate.CP, Gate.RESET),
            List.of(Gate.H, Gate.CP, Gate.CP, Gate.CZ, Gate.P, Gate.CX));

    private final Random random;

    RandomCircuits(long seed) {
        random = new Random(ExecutionStreams.of(seed, 0, 0).nextLong());
    }

    ParametrisedCircuit circuit(int mostQubits, int mostGates) {
        List<Gate> mix = MIXES.get(random.nextInt(MIXES.size()));
        return circuit(Math.max(1, mostQubits - random.nextInt(3)), random.nextInt(mostGates + 1), mix);
    }

    ParametrisedCircuit circuit(int width, int gates, List<Gate> mix) {
        List<Integer> qubits = new ArrayList<>(
                IntStream.range(0, width).map(qubit -> 3 * qubit + 1).boxed().toList());
        List<Operation> operations = new ArrayList<>();
        rotateSome(qubits, operations);
        for (int attempt = 0; attempt < gates; attempt++) {
            Gate gate = mix.get(random.nextInt(mix.size()));
            int count = gate == Gate.MCX ? 3 + random.nextInt(2) : gate.fits(1) ? 1 : 2;
            // Half the time the target stays the same, which makes runs that can be fused.
            Collections.shuffle(random.nextBoolean() ? qubits : qubits.subList(0, width - 1), random);
            if (count <= width) {
                Angle angle = gate.takesAngle() ? angle() : Angle.ZERO;
                operations.add(new Operation(gate, qubits.subList(width - count, width), angle));
            }
        }
        Collections.shuffle(qubits, random);
        List<Integer> measured = qubits.subList(0, 1 + random.nextInt(Math.min(width, 3)));
        rotateSome(measured, operations);
        return new ParametrisedCircuit(List.of("a", "b"), operations, measured, false);
    }

    private void rotateSome(List<Integer> qubits, List<Operation> operations) {
        for (int qubit : qubits) {
            if (random.nextInt(3) > 0) {
                operations.add(Operation.of(Gate.RY, angle(), qubit));
            }
        }
    }

    private Angle angle() {
        Angle constant = Angle.of(random.nextDouble(-4, 4));
        return random.nextInt(3) > 0
                ? constant
                : constant.plus(Angle.parameter(random.nextInt(2)).times(random.nextGaussian()));
    }

    List<Double> values() {
        return List.of(random.nextGaussian(), random.nextGaussian());
    }

    /** Strong noise, with missing times, T2 above 2·T1, gates without figures, and dead gates. */
    DeviceNoise noise(ParametrisedCircuit circuit) {
        List<QubitFigures> qubits = circuit.qubits().stream()
                .map(qubit ->
                        new QubitFigures(qubit, time(), time(), random.nextDouble(0.1), random.nextDouble(0.2), null))
                .toList();
        List<GateFigures> gates = circuit.operations().stream()
                .filter(operation -> operation.gate() != Gate.MCX && random.nextInt(5) > 0)
                .map(operation -> new GateFigures(
                        operation.gate(),
                        operation.qubits(),
                        random.nextInt(60) == 0 ? 1 : random.nextDouble(0.08),
                        random.nextInt(5) == 0 ? 0 : random.nextDouble(0.1)))
                .toList();
        return new DeviceNoise(qubits, gates);
    }

    private Double time() {
        return random.nextInt(5) == 0 ? null : random.nextDouble(0.5, 3);
    }
}

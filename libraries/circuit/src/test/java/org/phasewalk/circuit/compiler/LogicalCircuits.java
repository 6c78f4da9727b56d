package org.phasewalk.circuit.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;

/** Logical circuits of the shapes that processes are encoded in, and random ones. */
final class LogicalCircuits {
    static final List<String> PARAMETERS = List.of("v", "shift");

    private static final List<Gate> GATES =
            Arrays.stream(Gate.values()).filter(gate -> gate != Gate.DELAY).toList();

    private LogicalCircuits() {}

    static ParametrisedCircuit of(List<Operation> operations, Integer... measured) {
        return new ParametrisedCircuit(PARAMETERS, operations, List.of(measured), false);
    }

    /** Binary steps that are independent, or that form a Markov chain. */
    static ParametrisedCircuit walk(int steps, boolean markov) {
        List<Operation> operations = new ArrayList<>(List.of(Operation.of(Gate.H, 0)));
        for (int step = 1; step <= steps; step++) {
            operations.add(Operation.of(Gate.RY, Angle.of(1 + 0.1 * (step % 7)), step));
            if (markov && step > 1) {
                operations.add(Operation.of(Gate.CX, step - 1, step));
                operations.add(Operation.of(Gate.RY, Angle.of(-0.3), step));
            }
            operations.add(Operation.of(Gate.CP, Angle.parameter(0).times(2), step, 0));
        }
        operations.add(Operation.of(Gate.P, new Angle(0, List.of(-1.0 * steps, 1.0)), 0));
        operations.add(Operation.of(Gate.H, 0));
        return of(operations, 0);
    }

    /** A Markov walk followed by Grover iterations, each with its inverse and a reflection about all zeros. */
    static ParametrisedCircuit amplified(int steps, int iterations) {
        List<Operation> prepare = walk(steps, true).operations();
        List<Operation> flips = IntStream.rangeClosed(0, steps)
                .mapToObj(qubit -> Operation.of(Gate.X, qubit))
                .toList();
        List<Operation> operations = new ArrayList<>(prepare);
        for (int iteration = 0; iteration < iterations; iteration++) {
            operations.add(Operation.of(Gate.P, Angle.of(Math.PI), 0));
            for (int position = prepare.size() - 1; position >= 0; position--) {
                Operation gate = prepare.get(position);
                operations.add(
                        new Operation(gate.gate(), gate.qubits(), gate.angle().times(-1)));
            }
            operations.addAll(flips);
            operations.add(Operation.of(Gate.H, steps));
            operations.add(
                    Operation.of(Gate.MCX, IntStream.rangeClosed(0, steps).toArray()));
            operations.add(Operation.of(Gate.H, steps));
            operations.addAll(flips);
            operations.addAll(prepare);
        }
        return of(operations, 0);
    }

    /** Any gates on any qubits, with the repeats and round angles that a compiler simplifies. */
    static ParametrisedCircuit random(Random random, int qubits, int gates) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
        List<Operation> operations = new ArrayList<>();
        for (int qubit : order) {
            if (random.nextInt(4) > 0) {
                operations.add(Operation.of(Gate.RY, angle(random), qubit));
            }
        }
        int resets = 0;
        while (operations.size() < gates) {
            Gate gate = GATES.get(random.nextInt(GATES.size()));
            int width = gate.fits(1) ? 1 : gate.fits(2) ? 2 : 3 + random.nextInt(Math.max(1, qubits - 2));
            if (random.nextBoolean()) {
                Collections.shuffle(order, random);
            }
            if (operations.size() > 1 && random.nextInt(5) == 0) {
                Operation repeat = operations.get(operations.size() - 1 - random.nextInt(2));
                operations.add(repeat.gate() == Gate.RESET ? Operation.of(Gate.H, repeat.qubit(0)) : repeat);
            } else if (width <= qubits && (gate != Gate.RESET || resets++ < 2)) {
                operations.add(
                        new Operation(gate, order.subList(0, width), gate.takesAngle() ? angle(random) : Angle.ZERO));
            }
        }
        for (int qubit : order) {
            if (random.nextBoolean()) {
                operations.add(Operation.of(Gate.SX, qubit));
            }
        }
        Collections.shuffle(order, random);
        return of(operations, order.subList(0, 1 + random.nextInt(qubits)).toArray(Integer[]::new));
    }

    private static Angle angle(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> Angle.of((random.nextInt(9) - 4) * Math.PI / 2);
            case 1 -> Angle.of(4 * random.nextGaussian());
            default -> new Angle(random.nextGaussian(), List.of(random.nextGaussian(), random.nextInt(3) - 1.0));
        };
    }

    /** A register that is only added to, and then read into the data qubit's phase, as a counter is. */
    static ParametrisedCircuit counter(Random random, int bits) {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, bits).boxed().toList());
        List<Operation> operations = new ArrayList<>(List.of(Operation.of(Gate.H, 0)));
        order.forEach(qubit -> operations.add(Operation.of(Gate.RY, Angle.of(1 + random.nextDouble()), qubit)));
        for (int width = 3; width <= bits; width++) {
            Collections.shuffle(order, random);
            operations.add(new Operation(Gate.MCX, order.subList(0, width), Angle.ZERO));
        }
        order.forEach(
                qubit -> operations.add(Operation.of(Gate.CP, Angle.parameter(0).times(qubit), qubit, 0)));
        operations.add(Operation.of(Gate.H, 0));
        return of(operations, IntStream.rangeClosed(0, bits).boxed().toArray(Integer[]::new));
    }

    static long resets(ParametrisedCircuit circuit) {
        return circuit.operations().stream()
                .filter(operation -> operation.gate() == Gate.RESET)
                .count();
    }

    /**
     * The most qubits that are between their first and their last gate at one time; a reset qubit counts as a new one.
     */
    static int maxLive(ParametrisedCircuit circuit) {
        Map<Integer, Boolean> neededLater = new HashMap<>();
        Map<Integer, Integer> firstUse = new HashMap<>();
        List<Operation> operations = circuit.operations();
        for (int position = operations.size() - 1; position >= 0; position--) {
            for (int qubit : operations.get(position).qubits()) {
                firstUse.put(qubit, position);
            }
        }
        circuit.measured().forEach(qubit -> neededLater.put(qubit, true));
        int max = neededLater.size();
        for (int position = operations.size() - 1; position >= 0; position--) {
            Operation operation = operations.get(position);
            operation.qubits().forEach(qubit -> neededLater.put(qubit, true));
            max = Math.max(max, neededLater.size());
            for (int qubit : operation.qubits()) {
                if (operation.gate() == Gate.RESET || firstUse.get(qubit) == position) {
                    neededLater.remove(qubit);
                }
            }
        }
        return max;
    }
}

package org.phasewalk.stochastic.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A random program of a few qubits, with its state vector from the gates' textbook matrices. */
final class RandomCircuit {
    private static final int QUBITS = 4;

    private final Random random;
    private final StringBuilder program = new StringBuilder("OPENQASM 3; qubit[4] q;");
    private final Complex[] state = new Complex[1 << QUBITS];

    private RandomCircuit(Random random) {
        this.random = random;
        Arrays.fill(state, Complex.ZERO);
        state[0] = Complex.ONE;
    }

    static RandomProcess interfering(RandomProcess.Generator plain) {
        RandomCircuit circuit = new RandomCircuit(plain.random);
        for (int gate = 0; gate < 4 * plain.steps; gate++) {
            List<Integer> qubits = circuit.shuffled(QUBITS);
            circuit.add(plain.random.nextInt(5), qubits.subList(1, 1 + plain.random.nextInt(3)), qubits.get(0));
        }
        return circuit.process(plain);
    }

    /** Each qubit in turn is rotated under the control of earlier ones, which are then only flipped and given phases. */
    static RandomProcess classical(RandomProcess.Generator plain) {
        RandomCircuit circuit = new RandomCircuit(plain.random);
        for (int target = 0; target < QUBITS; target++) {
            for (int gate = 0; gate < 3; gate++) {
                circuit.add(
                        plain.random.nextInt(5),
                        circuit.shuffled(target).subList(0, plain.random.nextInt(Math.min(2, target) + 1)),
                        target);
            }
            List<Integer> done = circuit.shuffled(target + 1);
            circuit.add(0, done.subList(1, done.size()), done.get(0));
            circuit.add(1, List.of(), done.get(0));
        }
        return circuit.process(plain);
    }

    private List<Integer> shuffled(int count) {
        List<Integer> qubits = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(qubits, random);
        return qubits;
    }

    private void add(int kind, List<Integer> controls, int target) {
        double angle = random.nextDouble(-4, 4);
        Complex cos = new Complex(Math.cos(angle / 2));
        Complex sin = new Complex(Math.sin(angle / 2));
        Complex root = new Complex(Math.sqrt(0.5));
        Complex minusISin = new Complex(0, -Math.sin(angle / 2));
        Complex[] matrix = switch (kind) {
            case 0 -> new Complex[] {Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO};
            case 1 -> new Complex[] {cos.add(minusISin), Complex.ZERO, Complex.ZERO, cos.subtract(minusISin)};
            case 2 -> new Complex[] {root, root, root, root.negate()};
            case 3 -> new Complex[] {cos, minusISin, minusISin, cos};
            default -> new Complex[] {cos, sin.negate(), sin, cos};
        };
        program.append(" ")
                .append("ctrl @ ".repeat(controls.size()))
                .append(List.of("x", "rz(%s)", "h", "rx(%s)", "ry(%s)")
                        .get(kind)
                        .formatted(angle))
                .append(Stream.concat(controls.stream(), Stream.of(target))
                        .map(qubit -> "q[" + qubit + "]")
                        .collect(Collectors.joining(", ", " ", ";")));
        int mask = controls.stream().mapToInt(control -> 1 << control).sum();
        for (int zero = 0; zero < state.length; zero++) {
            int one = zero | 1 << target;
            if (one != zero && (zero & mask) == mask) {
                Complex top = matrix[0].multiply(state[zero]).add(matrix[1].multiply(state[one]));
                state[one] = matrix[2].multiply(state[zero]).add(matrix[3].multiply(state[one]));
                state[zero] = top;
            }
        }
    }

    private RandomProcess process(RandomProcess.Generator plain) {
        double[][] weights = plain.values(QUBITS);
        return new RandomProcess(
                "{type: circuit, qasm: '%s', weights: %s, dimensions: %d, start: %s}"
                        .formatted(
                                program, Arrays.deepToString(weights), plain.dimensions, Arrays.toString(plain.start)),
                IntStream.range(0, state.length)
                        .filter(bits -> state[bits].norm() > 1e-13)
                        .mapToObj(bits -> new RandomProcess.Path(
                                List.of(bits),
                                IntStream.range(0, plain.dimensions)
                                        .mapToDouble(axis -> plain.start[axis]
                                                + IntStream.range(0, QUBITS)
                                                        .mapToDouble(
                                                                qubit -> (bits >> qubit & 1) * weights[qubit][axis])
                                                        .sum())
                                        .toArray(),
                                Math.pow(state[bits].norm(), 2)))
                        .toList());
    }
}

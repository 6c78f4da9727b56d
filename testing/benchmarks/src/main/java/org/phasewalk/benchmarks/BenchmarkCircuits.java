package org.phasewalk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phasewalk.circuit.gate.Angle;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.gate.Operation;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

/** Processes as the orchestrator encodes them, whose parameters are the frequency and a shift, and a random circuit. */
final class BenchmarkCircuits {
    private BenchmarkCircuits() {}

    static ParametrisedCircuit paperWalk() {
        return encode("{type: correlated-walk, values: [-1, 1], p: [1/2, 2/3, 5/6, 1], q: [1/2, 1/3, 1/6, 0]}");
    }

    /** Each step depends on the one before, so that the encoder can drop no gate. */
    static ParametrisedCircuit persistentWalk(int steps) {
        return encode("{type: correlated-walk, values: [-1, 1], p: %s, q: %s}"
                .formatted(Collections.nCopies(steps, 0.8), Collections.nCopies(steps, 0.7)));
    }

    static ParametrisedCircuit epidemic() {
        return encode("""
                {type: state-dependent, steps: 50, start: 5, values: [-1, 0, 1],
                 probabilities: [0.004*s, 1 - 0.004*s - 0.0002*s*(100 - s), 0.0002*s*(100 - s)]}""");
    }

    static ParametrisedCircuit walkInThePlane() {
        return encode("""
                {type: markov, dimensions: 2, steps: 50, values: [[1, 0], [0, 1], [-1, 0], [0, -1]],
                 initial: [1, 0, 0, 0],
                 transitions: [[0.65, 0.15, 0.05, 0.15], [0.15, 0.65, 0.15, 0.05],
                               [0.05, 0.15, 0.65, 0.15], [0.15, 0.05, 0.15, 0.65]]}""");
    }

    /**
     * A circuit with no structure to exploit. In each layer every qubit has an RY and an RZ by random angles, and then all are
     * paired at random by CX gates. Every third qubit is measured.
     */
    static ParametrisedCircuit random(int qubits, int depth) {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>(IntStream.range(0, qubits).boxed().toList());
        List<Operation> gates = new ArrayList<>();
        for (int layer = 0; layer < depth; layer++) {
            for (int qubit = 0; qubit < qubits; qubit++) {
                gates.add(Operation.of(Gate.RY, Angle.of(random.nextDouble(2 * Math.PI)), qubit));
                gates.add(Operation.of(Gate.RZ, Angle.of(random.nextDouble(2 * Math.PI)), qubit));
            }
            Collections.shuffle(order, random);
            for (int pair = 0; pair + 1 < qubits; pair += 2) {
                gates.add(Operation.of(Gate.CX, order.get(pair), order.get(pair + 1)));
            }
        }
        return new ParametrisedCircuit(
                List.of(),
                gates,
                IntStream.range(0, qubits)
                        .filter(qubit -> qubit % 3 == 0)
                        .boxed()
                        .toList(),
                false);
    }

    private static ParametrisedCircuit encode(String process) {
        String request = "{process: " + process + ", estimate: [{type: expectation, function: '1'}]}";
        return Encoder.pauli(
                RequestReader.read(Documents.parse(request.getBytes(UTF_8))).process());
    }
}

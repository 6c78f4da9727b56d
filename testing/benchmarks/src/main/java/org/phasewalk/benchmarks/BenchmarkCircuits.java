package org.phasewalk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

/** Processes as the orchestrator encodes them. The circuits' parameters are the frequency and a shift. */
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

    private static ParametrisedCircuit encode(String process) {
        String request = "{process: " + process + ", estimate: [{type: expectation, function: '1'}]}";
        return Encoder.pauli(
                RequestReader.read(Documents.parse(request.getBytes(UTF_8))).process());
    }
}

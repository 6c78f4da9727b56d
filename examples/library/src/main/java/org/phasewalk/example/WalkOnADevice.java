package org.phasewalk.example;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.phasewalk.circuit.compiler.Compiler;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.qasm.QasmWriter;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.encoding.Encoder;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

/** Encodes a random walk as a circuit, compiles it for a device, and sees what noise does to φ(v). */
final class WalkOnADevice {
    private static final String REQUEST = """
            process: {type: independent, steps: 3, values: [-1, 1], probabilities: [0.5, 0.5]}
            estimate: [{type: distribution}]
            """;

    private WalkOnADevice() {}

    public static void main(String[] arguments) {
        show(0.5, System.out);
    }

    static void show(double v, PrintStream out) {
        StochasticProcess walk = RequestReader.read(Documents.parse(REQUEST.getBytes(StandardCharsets.UTF_8)))
                .process();
        Calibration bowtie = CalibrationReader.read(SyntheticDevices.all().get(0));
        ParametrisedCircuit circuit = Compiler.compile(Encoder.pauli(walk), bowtie);

        // The parameters are the frequency and a phase. This phase makes the outcome's mean the real part of φ(v).
        List<Double> binding = List.of(v, v * walk.origin().get(0));
        out.println(QasmWriter.write(circuit.bind(binding)));
        out.println("exact "
                + Exact.of(walk)
                        .characteristicFunction(List.of(v))
                        .orElseThrow()
                        .getReal());
        out.println("ideal " + mean(circuit, DeviceNoise.NONE, binding));
        out.println("noisy " + mean(circuit, bowtie.noise(), binding));
    }

    /** Bit 0 stands for +1, and bit 1 for −1. */
    private static double mean(ParametrisedCircuit circuit, DeviceNoise noise, List<Double> binding) {
        return 2
                        * Simulator.prepare(circuit, noise)
                                .outcomes(binding)
                                .probabilities()
                                .getOrDefault("0", 0.0)
                - 1;
    }
}

package org.phasewalk.worker.sim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.CouplingFigures;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.noise.TimingFigures;
import org.phasewalk.schema.Noise;

/** Turns the noise figures that a job carries into those that the simulator takes. */
final class JobNoise {
    private JobNoise() {}

    static DeviceNoise figures(Noise noise) {
        Noise.Realistic realistic = noise.realistic();
        Map<Integer, Double> readoutLengths = new HashMap<>();
        if (realistic != null) {
            realistic.readouts().forEach(readout -> readoutLengths.put(readout.qubit(), readout.length()));
        }
        List<QubitFigures> qubits = noise.qubits().stream()
                .map(qubit -> new QubitFigures(
                        qubit.qubit(),
                        qubit.t1(),
                        qubit.t2(),
                        qubit.readsOneForZero(),
                        qubit.readsZeroForOne(),
                        readoutLengths.get(qubit.qubit())))
                .toList();
        // Figures of a gate that this version does not know concern no circuit that it can read.
        List<GateFigures> gates = noise.gates().stream()
                .flatMap(figures -> Arrays.stream(Gate.values())
                        .filter(gate -> gate.label().equals(figures.gate()))
                        .map(gate -> new GateFigures(gate, figures.qubits(), figures.error(), figures.length())))
                .toList();
        return new DeviceNoise(qubits, gates, realistic == null ? TimingFigures.DEFAULT : timing(realistic));
    }

    /** The alignment of delays concerns only the compiler. */
    private static TimingFigures timing(Noise.Realistic realistic) {
        List<CouplingFigures> couplings = realistic.couplings().stream()
                .map(pair -> new CouplingFigures(pair.first(), pair.second(), pair.zz()))
                .toList();
        return new TimingFigures(realistic.dt(), 1, couplings, realistic.layerErrorRatio());
    }
}

package org.phasewalk.orchestrator.device;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.TimingFigures;
import org.phasewalk.schema.Noise;

/** A calibration's error figures in the form that is stored beside the snapshot and sent with jobs. */
public final class NoiseFigures {
    private NoiseFigures() {}

    static Noise of(String calibration, DeviceNoise noise) {
        List<Noise.Qubit> qubits = noise.qubits().stream()
                .map(qubit -> new Noise.Qubit(
                        qubit.qubit(), qubit.t1(), qubit.t2(), qubit.readsOneForZero(), qubit.readsZeroForOne()))
                .toList();
        List<Noise.Gate> gates = noise.gates().stream()
                .map(gate -> new Noise.Gate(gate.gate().label(), gate.qubits(), gate.error(), gate.length()))
                .toList();
        return new Noise(calibration, qubits, gates);
    }

    /** The figures with all that the realistic model needs besides. */
    public static Noise realistic(String calibration, DeviceNoise noise) {
        Noise basic = of(calibration, noise);
        TimingFigures timing = noise.timing();
        List<Noise.Coupling> couplings = timing.couplings().stream()
                .map(pair -> new Noise.Coupling(pair.first(), pair.second(), pair.zz()))
                .toList();
        List<Noise.Readout> readouts = noise.qubits().stream()
                .flatMap(qubit -> Stream.ofNullable(qubit.readoutLength())
                        .map(length -> new Noise.Readout(qubit.qubit(), length)))
                .toList();
        return new Noise(
                calibration,
                basic.qubits(),
                basic.gates(),
                new Noise.Realistic(timing.dt(), timing.layerErrorRatio(), couplings, readouts));
    }

    /** The figures of some qubits, and of the gates among them. */
    public static Noise within(Noise noise, Collection<Integer> qubits) {
        return new Noise(
                noise.calibration(),
                noise.qubits().stream()
                        .filter(qubit -> qubits.contains(qubit.qubit()))
                        .toList(),
                noise.gates().stream()
                        .filter(gate -> qubits.containsAll(gate.qubits()))
                        .toList());
    }
}

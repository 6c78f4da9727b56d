package org.phasewalk.orchestrator.device;

import java.util.Collection;
import java.util.List;
import org.phasewalk.circuit.noise.DeviceNoise;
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

package org.phasewalk.worker.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.Gate;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.noise.GateFigures;
import org.phasewalk.circuit.noise.QubitFigures;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Noise;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;

/** Reads and prepares each circuit once for all the jobs that bring it, for as long as memory allows. */
@ApplicationScoped
class PreparedCircuitCache {
    private static final long MAX_KILOBYTES = 96 * 1024;

    private record Key(String digest, @Nullable Noise noise) {}

    private final Cache<Key, PreparedCircuit> cache = Caffeine.newBuilder()
            .maximumWeight(MAX_KILOBYTES)
            .weigher((Key key, PreparedCircuit circuit) -> (int) (circuit.retainedBytes() / 1024) + 64)
            .softValues()
            .build();

    PreparedCircuit get(String qasm, @Nullable Noise noise) {
        return cache.get(
                new Key(Sha256.of(qasm.getBytes(UTF_8)), noise),
                key -> Simulator.prepare(QasmReader.read(qasm), noise == null ? DeviceNoise.NONE : figures(noise)));
    }

    private static DeviceNoise figures(Noise noise) {
        List<QubitFigures> qubits = noise.qubits().stream()
                .map(qubit -> new QubitFigures(
                        qubit.qubit(), qubit.t1(), qubit.t2(), qubit.readsOneForZero(), qubit.readsZeroForOne(), null))
                .toList();
        // Figures of a gate that this version does not know concern no circuit that it can read.
        List<GateFigures> gates = noise.gates().stream()
                .flatMap(figures -> Arrays.stream(Gate.values())
                        .filter(gate -> gate.label().equals(figures.gate()))
                        .map(gate -> new GateFigures(gate, figures.qubits(), figures.error(), figures.length())))
                .toList();
        return new DeviceNoise(qubits, gates);
    }
}

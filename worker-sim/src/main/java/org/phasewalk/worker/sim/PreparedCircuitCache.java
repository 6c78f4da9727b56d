package org.phasewalk.worker.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.gate.internal.SideBySide;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Job;
import org.phasewalk.schema.Noise;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.RealisticNoise;
import org.phasewalk.simulator.Simulator;

/** Reads and prepares each circuit once for all the jobs that bring it, for as long as memory allows. */
@ApplicationScoped
class PreparedCircuitCache {
    private static final long MAX_KILOBYTES = 96 * 1024;

    private record Key(String digest, @Nullable Noise noise, List<List<Integer>> tiles) {}

    private final Cache<Key, List<PreparedCircuit>> cache = Caffeine.newBuilder()
            .maximumWeight(MAX_KILOBYTES)
            .weigher((Key key, List<PreparedCircuit> tiles) -> (int) (tiles.stream()
                                    .mapToLong(PreparedCircuit::retainedBytes)
                                    .sum()
                            / 1024)
                    + 64)
            .softValues()
            .build();

    /** The circuit's part on each tile. Under the realistic model every job meets other figures, so its circuits are not kept. */
    List<PreparedCircuit> get(String qasm, Job job) {
        Noise noise = job.noise();
        List<List<Integer>> tiles = Objects.requireNonNullElse(job.tiles(), List.of());
        if (noise != null && noise.realistic() != null) {
            RealisticNoise realistic =
                    new RealisticNoise(JobNoise.figures(noise), job.seed(), job.number()).amongTiles(tiles.size());
            return prepare(qasm, tiles, circuit -> Simulator.prepareRealistic(circuit, realistic));
        }
        return cache.get(new Key(Sha256.of(qasm.getBytes(UTF_8)), noise, tiles), key -> {
            DeviceNoise figures = noise == null ? DeviceNoise.NONE : JobNoise.figures(noise);
            return prepare(qasm, tiles, circuit -> Simulator.prepare(circuit, figures));
        });
    }

    private static List<PreparedCircuit> prepare(
            String qasm, List<List<Integer>> tiles, Function<ParametrisedCircuit, PreparedCircuit> preparer) {
        return SideBySide.split(QasmReader.read(qasm), tiles).stream()
                .map(preparer)
                .toList();
    }
}

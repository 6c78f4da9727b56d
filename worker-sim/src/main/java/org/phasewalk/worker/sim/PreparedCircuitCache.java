package org.phasewalk.worker.sim;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;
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

    private record Key(String digest, @Nullable Noise noise) {}

    private final Cache<Key, PreparedCircuit> cache = Caffeine.newBuilder()
            .maximumWeight(MAX_KILOBYTES)
            .weigher((Key key, PreparedCircuit circuit) -> (int) (circuit.retainedBytes() / 1024) + 64)
            .softValues()
            .build();

    /** Under the realistic model every job meets other figures, so its circuits are not kept. */
    PreparedCircuit get(String qasm, Job job) {
        Noise noise = job.noise();
        if (noise != null && noise.realistic() != null) {
            return Simulator.prepareRealistic(
                    QasmReader.read(qasm), new RealisticNoise(JobNoise.figures(noise), job.seed(), job.number()));
        }
        return cache.get(
                new Key(Sha256.of(qasm.getBytes(UTF_8)), noise),
                key -> Simulator.prepare(
                        QasmReader.read(qasm), noise == null ? DeviceNoise.NONE : JobNoise.figures(noise)));
    }
}

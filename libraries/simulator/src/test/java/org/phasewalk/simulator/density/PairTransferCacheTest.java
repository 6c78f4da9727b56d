package org.phasewalk.simulator.density;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairTransferCacheTest {
    private final PairTransferCache products = new PairTransferCache();

    private static List<PairTransferCache.Factor> run(int number) {
        double angle = 1e-4 * number;
        return List.of(
                new PairTransferCache.OnWire(PauliTransferMatrices.phase(Math.cos(angle), Math.sin(angle)), 4),
                new PairTransferCache.OnWire(PauliTransferMatrices.H, 1),
                new PairTransferCache.Cz(),
                new PairTransferCache.Depolarising(0.01));
    }

    @Test
    void equalRunsShareOneMatrix() {
        double[] first = products.of(run(1)).get();

        assertThat(products.of(run(1)).get()).isSameAs(first);
        assertThat(products.of(run(2)).get()).isNotEqualTo(first);
    }

    @Test
    void pastTheLimitAMatrixIsNotKeptAndIsTheSameToTheLastBit() {
        IntStream.range(0, PairTransferCache.MAX_CACHED).forEach(number -> products.of(run(number)));

        Supplier<double[]> late = products.of(run(-1));

        assertThat(late.get())
                .isNotSameAs(late.get())
                .containsExactly(new PairTransferCache().of(run(-1)).get());
    }

    /** Hashes that collide make preparing a long circuit quadratic. */
    @Test
    void runsThatDifferSlightlyHashApart() {
        assertThat(IntStream.range(0, 1000)
                        .map(number -> run(number).hashCode())
                        .distinct()
                        .count())
                .isGreaterThan(990);
    }
}

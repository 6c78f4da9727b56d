package org.phasewalk.simulator.density;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairProductsTest {
    private final PairProducts products = new PairProducts();

    private static List<PairProducts.Factor> run(int number) {
        double angle = 1e-4 * number;
        return List.of(
                new PairProducts.OnWire(Transfers.phase(Math.cos(angle), Math.sin(angle)), 4),
                new PairProducts.OnWire(Transfers.H, 1),
                new PairProducts.Cz(),
                new PairProducts.Depolarising(0.01));
    }

    @Test
    void equalRunsShareOneMatrix() {
        double[] first = products.of(run(1)).get();

        assertThat(products.of(run(1)).get()).isSameAs(first);
        assertThat(products.of(run(2)).get()).isNotEqualTo(first);
    }

    @Test
    void pastTheLimitAMatrixIsNotKeptAndIsTheSameToTheLastBit() {
        IntStream.range(0, PairProducts.MOST_KEPT).forEach(number -> products.of(run(number)));

        Supplier<double[]> late = products.of(run(-1));

        assertThat(late.get())
                .isNotSameAs(late.get())
                .containsExactly(new PairProducts().of(run(-1)).get());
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

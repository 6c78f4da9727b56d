package org.phasewalk.simulator.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class KernelsTest {
    private static final int AMPLITUDES = 1 << 14;

    private final Random random = new Random(5);

    @Test
    void theVectorLoopsGiveExactlyTheScalarLoopsNumbers() {
        assertThat(Kernels.fastest()).isNotSameAs(Kernels.SCALAR);
        for (int trial = 0; trial < 30; trial++) {
            int target = 1 << random.nextInt(14);
            int held = 1 << random.nextInt(14) | target;
            int fixed = random.nextBoolean() ? held & ~target : 0;
            int free = (AMPLITUDES - 1) & ~held;
            double[] matrix = random.doubles(256).toArray();
            double[] real = {matrix[0], 0, matrix[1], 0, matrix[2], 0, matrix[3], 0};
            int first = random.nextInt(7);
            int second = (first + 1 + random.nextInt(6)) % 7;

            assertSame((kernels, state) -> kernels.rotate(state, free, fixed, target, matrix, 8));
            assertSame((kernels, state) -> kernels.rotate(state, free, fixed, target, real, 0));
            int[] at = random.ints(8, 0, 32).map(index -> 8 * index).toArray();
            assertSame((kernels, state) -> kernels.rotateByLowBits(
                    state, free & ~Kernels.LOW_BITS, fixed & ~Kernels.LOW_BITS, target, matrix, at));
            assertSame((kernels, state) -> kernels.exchange(state, free, fixed, target));
            assertSame((kernels, state) -> kernels.scale(state, free, fixed, matrix[0], matrix[1]));
            assertSame(
                    (kernels, state) -> kernels.transfer(state, AMPLITUDES, 1 << 2 * first, 1 << 2 * second, matrix));
        }
    }

    private void assertSame(BiConsumer<Kernels, double[]> loop) {
        double[] scalar = random.doubles(2 * AMPLITUDES).toArray();
        double[] vector = scalar.clone();
        loop.accept(Kernels.SCALAR, scalar);
        loop.accept(Kernels.fastest(), vector);
        assertThat(vector).isEqualTo(scalar);
    }
}

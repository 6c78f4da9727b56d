package org.phasewalk.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ExecutionStreamsTest {
    @Test
    void noTwoExecutionsOfNearbyCampaignsStartAlikeAndEachIsRepeatable() {
        Set<Long> starts = new HashSet<>();
        for (int seed = -20; seed < 20; seed++) {
            for (int circuit = 0; circuit < 40; circuit++) {
                for (int index = 0; index < 40; index++) {
                    starts.add(ExecutionStreams.of(seed, circuit, index).nextLong());
                }
            }
        }

        assertThat(starts).hasSize(64_000).contains(ExecutionStreams.of(7, 3, 1).nextLong());
    }

    @Test
    void theFirstNumbersOfNeighbouringSeedsCircuitsAndIndicesAreUncorrelated() {
        assertUncorrelated(seed -> ExecutionStreams.of(seed, 0, 0));
        assertUncorrelated(circuit -> ExecutionStreams.of(0, circuit, 0));
        assertUncorrelated(index -> ExecutionStreams.of(0, 0, index));
    }

    /** Within five standard errors, which chance exceeds once in a million. */
    private static void assertUncorrelated(IntFunction<UniformRandomProvider> streams) {
        int pairs = 100_000;
        double sum = 0;
        for (int at = 0; at < pairs; at++) {
            sum += (streams.apply(at).nextDouble() - 0.5)
                    * (streams.apply(at + 1).nextDouble() - 0.5);
        }
        assertThat(Math.abs(12 * sum / pairs)).isLessThan(5 / Math.sqrt(pairs));
    }
}

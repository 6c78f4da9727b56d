package org.phasewalk.simulator.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialSamplerTest {
    private static final int DRAWS = 200_000;

    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(11L);

    /** Pearson's test on up to 50 bins of about equal chance, at a level of 10⁻⁵ for each case. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "20, 0.5",
        "81, 0.5",
        "8192, 0.5",
        "8192, 0.0001",
        "8192, 0.005",
        "8192, 0.97",
        "2000000000, 0.3"
    })
    void drawsFollowTheBinomialDistribution(int trials, double chance) {
        BinomialDistribution law = BinomialDistribution.of(trials, chance);
        int[] tops = IntStream.rangeClosed(1, 50)
                .map(bin -> law.inverseCumulativeProbability(bin / 50.0))
                .distinct()
                .toArray();
        int[] seen = new int[tops.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            int found = Arrays.binarySearch(tops, BinomialSampler.draw(trials, chance, random));
            seen[found < 0 ? -found - 1 : found]++;
        }

        double statistic = 0;
        for (int bin = 0; bin < tops.length; bin++) {
            double expected = DRAWS * law.probability(bin == 0 ? -1 : tops[bin - 1], tops[bin]);
            statistic += Math.pow(seen[bin] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(tops.length - 1).survivalProbability(statistic))
                .isGreaterThan(1e-5);
    }

    @Test
    void certainOutcomesAreCertain() {
        assertThat(BinomialSampler.draw(8192, 0, random)).isZero();
        assertThat(BinomialSampler.draw(8192, 1, random)).isEqualTo(8192);
        assertThat(BinomialSampler.draw(0, 0.5, random)).isZero();
    }

    @Test
    void aMultinomialKeepsEveryShotAndGivesNoneToAnImpossibleOutcome() {
        long[] counts = new long[4];

        new MultinomialSampler(new double[] {0.6, -1e-17, 0.1, 0.3})
                .draw(1_000_000, random, (outcome, count) -> counts[outcome] += count);

        assertThat(Arrays.stream(counts).sum()).isEqualTo(1_000_000);
        assertThat(counts[1]).isZero();
        // Five standard deviations.
        assertThat(counts[0]).isBetween(597_550L, 602_450L);
        assertThat(counts[2]).isBetween(98_500L, 101_500L);
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With so few shots that neighbouring points cross, a quantity's points still make sense together, and still cover. */
class ConsistencyTest {
    private static final int SEEDS = 300;
    private static final String ASSET = "{type: gbm, spot: 100, drift: 0.05, volatility: 0.2, time: 1, steps: 16}";

    /** The keys are out of order on purpose. The ranks give the order in which the values must not fall. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            {type: call, strikes: [130, 100, 190, 131, 150, 220], rate: 0.05} | 5 2 4 3 0 1
            {type: put, strikes: [80, 60, 100, 81, 45, 70], rate: 0.05} | 4 1 5 0 3 2
            {type: delta, strikes: [130, 100, 190, 131, 150, 60], rate: 0.05, maturity: 1.01} | 2 4 3 0 1 5
            {type: probability, atMost: [130, 100, 190, 140, 150, 60], of: price} | 5 1 0 3 4 2
            {type: probability, atLeast: [130, 100, 190, 140, 150, 60], of: price} | 2 4 3 0 1 5
            {type: quantile, levels: [0.9, 0.5, 0.99, 0.91, 0.95, 0.1]} | 5 1 0 3 4 2
            {type: expected-shortfall, levels: [0.9, 0.5, 0.99, 0.91, 0.95, 0.1]} | 5 1 0 3 4 2
            """)
    void valuesKeepTheirOrderAndEveryPointItsCoverage(String quantity, String ranks) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(ASSET, quantity, "shots: 150");
        int[] covered = new int[6];
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Estimate> points = SimulatedCampaign.estimates(campaign.run(seed));

            assertThat(Stream.of(ranks.split(" "))
                            .map(rank -> points.get(Integer.parseInt(rank)).value())
                            .toList())
                    .isSorted();
            assertThat(points)
                    .allMatch(
                            point -> 0 <= point.low() && point.low() <= point.value() && point.value() <= point.high());
            IntStream.range(0, 6)
                    .filter(point -> SimulatedCampaign.covers(points.get(point)))
                    .forEach(point -> covered[point]++);
        }
        assertThat(Arrays.stream(covered).min().orElseThrow()).isGreaterThanOrEqualTo(93 * SEEDS / 100);
    }

    @Test
    void aDistributionIsNeverNegativeAndHasPricesForKeys() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(ASSET, "{type: distribution, of: price}", "shots: 20");

        for (int seed = 0; seed < 50; seed++) {
            assertThat(SimulatedCampaign.estimates(campaign.run(seed)))
                    .allMatch(point -> point.low() >= 0 && point.value() >= 0);
        }
        Point.AtSum middle =
                (Point.AtSum) campaign.run(1).quantities().get(0).points().get(8);
        assertThat(middle.x().values().get(0)).isCloseTo(100 * Math.exp(0.03), within(1e-8));
    }

    /** Without drift in the log price, two steps end at exactly 100 half of the time, and on either side a quarter. */
    @Test
    void aPriceThatEqualsItsThresholdCountsOnBothSides() {
        List<Estimate> found = SimulatedCampaign.estimates(SimulatedCampaign.ideal(
                        "{type: gbm, spot: 100, drift: 0.02, volatility: 0.2, time: 1, steps: 2}",
                        "{type: probability, atMost: [100, 0], of: price}, {type: probability, atLeast: [100, -1], of: price},"
                                + " {type: expectation, function: x == 100, of: price}",
                        "accuracy: {error: 0.01, confidence: 0.9999}")
                .run(1));

        assertThat(found.stream().mapToDouble(Estimate::value).toArray())
                .containsExactly(new double[] {0.75, 0, 0.75, 1, 0.5}, within(0.01));
    }

    @Test
    void aVectorHasAMeanAndAVarianceForEachAxis() {
        Findings findings = SimulatedCampaign.ideal(
                        "{type: independent, dimensions: 2, steps: 10, values: [[1, 0], [0, 3]], probabilities: [0.6, 0.4]}",
                        "{type: mean}, {type: variance}",
                        "accuracy: {relative: 2%, confidence: 0.9999}")
                .run(1);

        assertThat(findings.quantities().get(1).points())
                .map(point -> ((Point.AtAxis) point).axis())
                .containsExactly(1, 2);
        List<Estimate> found = SimulatedCampaign.estimates(findings);
        List<Double> truths = List.of(6.0, 12.0, 2.4, 21.6);
        IntStream.range(0, 4)
                .forEach(point -> assertThat(truths.get(point))
                        .isBetween(found.get(point).low(), found.get(point).high()));
    }

    @Test
    void aConditionThatNeverHoldsIsRefusedAndOneThatGuardsItsFunctionIsNot() {
        String walk = "{type: independent, steps: 2, values: [-1, 1], probabilities: [0.5, 0.5]}";

        assertThatThrownBy(() ->
                        SimulatedCampaign.ideal(walk, "{type: expectation, function: x, given: x == 1}", "seed: 1"))
                .hasMessageContainingAll("estimate[0].given", "holds at no value");
        assertThat(SimulatedCampaign.estimates(SimulatedCampaign.ideal(
                                        walk, "{type: expectation, function: log(x), given: x > 0}", "seed: 1")
                                .run(1))
                        .get(0)
                        .value())
                .isEqualTo(Math.log(2));
    }
}

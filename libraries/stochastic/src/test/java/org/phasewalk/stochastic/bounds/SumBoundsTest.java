package org.phasewalk.stochastic.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.process.RandomProcess;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.request.Requests;

class SumBoundsTest {
    private static final double ROUNDING = 1e-10;

    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void rangesAndLatticesHoldAgainstPathEnumeration(String type) {
        RandomProcess.many(type, 40).forEach(sample -> {
            StochasticProcess process = sample.process();
            SumBounds bounds = SumBounds.of(process);
            IntStream.range(0, process.dimensions()).forEach(axis -> {
                double origin = process.origin().get(axis);
                double[] sums = sample.paths().stream()
                        .mapToDouble(path -> path.sum()[axis] - origin)
                        .sorted()
                        .toArray();
                // Bounds cannot tell which of a circuit's outcomes are impossible.
                double slack = sample.hasCircuit() ? Double.MAX_VALUE : ROUNDING;
                assertThat(sums[0] - bounds.range(axis).low()).as(sample.yaml()).isBetween(-ROUNDING, slack);
                assertThat(bounds.range(axis).high() - sums[sums.length - 1])
                        .as(sample.yaml())
                        .isBetween(-ROUNDING, slack);
                bounds.lattice(axis)
                        .ifPresent(lattice -> assertThat(Arrays.stream(sums)
                                        .map(sum ->
                                                Math.abs(Math.IEEEremainder(sum - lattice.offset(), lattice.spacing())))
                                        .max()
                                        .orElseThrow())
                                .as(sample.yaml())
                                .isLessThan(ROUNDING));
                for (double tail : new double[] {0.9, 0.3, 0.03, 1e-3, 0}) {
                    Range range = bounds.likelyRange(axis, tail);
                    double beyond = sample.paths().stream()
                            .filter(path -> outside(range, path.sum()[axis] - origin))
                            .mapToDouble(RandomProcess.Path::probability)
                            .sum();
                    assertThat(beyond).as(sample.yaml()).isLessThanOrEqualTo(tail);
                }
            });
        });
    }

    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void theSupportIsTheSumsOfThePaths(String type) {
        RandomProcess.many(type, 40).forEach(sample -> {
            StochasticProcess process = sample.process();
            List<String> listed = SumBounds.of(process).support(10_000).orElseThrow().stream()
                    .map(offset -> rounded(process.sumAt(offset)))
                    .sorted()
                    .toList();

            List<String> possible = sample.paths().stream()
                    .map(path -> rounded(path.sum()))
                    .distinct()
                    .sorted()
                    .toList();
            if (sample.hasCircuit()) {
                assertThat(listed).as(sample.yaml()).containsAll(possible);
            } else {
                assertThat(listed).as(sample.yaml()).isEqualTo(possible);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: independent, steps: 2000, values: [-1, 1], probabilities: [0.5, 0.5]}",
                "{type: independent, steps: 2000, values: [0, 50], probabilities: [0.995, 0.005]}",
                "{type: correlated-walk, steps: 2000, values: [-1, 1], p: 0.95, q: 0.9}",
                "{type: correlated-walk, steps: 2000, values: [-1, 1], p: 0.05, q: 0.1}",
                "{type: state-dependent, steps: 500, start: 30, values: [-1, 1], probabilities: [1/2 + s/100, 1/2 - s/100]}"
            })
    void aLongProcessHasLikelyRangesThatHoldAndAreNotTwiceTooWide(String yaml) {
        StochasticProcess process = Requests.process(yaml);
        SumBounds bounds = SumBounds.of(process);
        Exact exact = Exact.of(process);
        double origin = process.origin().get(0);

        for (double tail : new double[] {1e-3, 1e-9}) {
            Range range = bounds.likelyRange(0, tail);
            double quarter = (range.high() - range.low()) / 4;
            Range half = new Range(range.low() + quarter, range.high() - quarter);

            assertThat(exact.mean(sum -> outside(range, sum[0] - origin) ? 1 : 0)
                            .orElseThrow())
                    .isLessThanOrEqualTo(tail);
            assertThat(exact.mean(sum -> outside(half, sum[0] - origin) ? 1 : 0).orElseThrow())
                    .isGreaterThan(tail);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1, 0.2, 0.7 | 0.1",
                "0, 1/3, 1/2 | 0.16666666666666666",
                "1000000.1, 1000000.3, 1000000.9 | 0.2",
                "0, 0.30000000000000004, 0.7 | 0.1",
                "0, 1e-9, 3e-9 | 1e-9",
                "0, 1234.56, 7890.13 | 0.01",
                "-1, 1, 5 | 2"
            })
    void aLatticeIsFoundThroughRounding(String values, double spacing) {
        assertThat(threeValues(values).lattice(0).orElseThrow().spacing()).isCloseTo(spacing, within(spacing * 1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0, 1, 1.4142135623730951", "0, 1, 3.141592653589793", "0, 1e-8, 1", "0, 0.33333333, 1"})
    void valuesOnNoLatticeHaveNoneButCanBeListed(String values) {
        assertThat(threeValues(values).lattice(0)).isEmpty();
        assertThat(threeValues(values).support(100).orElseThrow()).hasSize(15);
    }

    @Test
    void aSupportIsListedOnlyUpToTheSizeAskedFor() {
        SumBounds bounds = SumBounds.of(
                Requests.process("{type: correlated-walk, steps: 10000, values: [-1, 1], p: 0.7, q: 0.6}"));

        assertThat(bounds.support(10_001).orElseThrow()).hasSize(10_001);
        assertThat(bounds.support(1000)).isEmpty();
    }

    private static SumBounds threeValues(String values) {
        return SumBounds.of(Requests.process(
                "{type: independent, steps: 4, values: [" + values + "], probabilities: [1/3, 1/3, 1/3]}"));
    }

    private static boolean outside(Range range, double sum) {
        return sum < range.low() - ROUNDING || sum > range.high() + ROUNDING;
    }

    private static String rounded(double[] sum) {
        return Arrays.toString(
                Arrays.stream(sum).mapToLong(part -> Math.round(part * 1e8)).toArray());
    }
}

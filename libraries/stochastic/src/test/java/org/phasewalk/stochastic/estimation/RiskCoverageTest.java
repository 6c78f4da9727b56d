package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.process.LargeProcess;

/**
 * Each point of the quantities of risk work must cover its true value 93% of the time over 400 seeds, rounds and all. The
 * true values are worked out here from binomial probabilities. A point whose coverage is 95% would fail once in 27 choices
 * of the seeds, and these intervals cover more, since they also hold a series' worst error.
 */
class RiskCoverageTest {
    private static final int SEEDS = 400;
    private static final String LOSSES = "{type: independent, steps: 12, values: [0, 2.5], probabilities: [0.8, 0.2]}";
    private static final String ASSET = "{type: gbm, spot: 100, drift: 0.05, volatility: 0.3, time: 1, steps: 9}";

    /** A binomial number of steps up, and the value that each such number gives. */
    private record Law(BinomialDistribution ups, IntToDoubleFunction value) {
        double mean(DoubleUnaryOperator function) {
            return IntStream.rangeClosed(0, ups.getNumberOfTrials())
                    .mapToDouble(up -> ups.probability(up) * function.applyAsDouble(value.applyAsDouble(up)))
                    .sum();
        }

        double variance() {
            return mean(x -> x * x) - Math.pow(mean(x -> x), 2);
        }

        double quantile(double level) {
            return value.applyAsDouble(ups.inverseCumulativeProbability(level));
        }

        double shortfall(double level) {
            double quantile = quantile(level);
            return (mean(x -> x > quantile ? x : 0) + quantile * (mean(x -> x <= quantile ? 1 : 0) - level))
                    / (1 - level);
        }

        double meanAbove(double threshold) {
            return mean(x -> x > threshold ? x : 0) / mean(x -> x > threshold ? 1 : 0);
        }
    }

    private static final Law LOSS = new Law(BinomialDistribution.of(12, 0.2), up -> 2.5 * up);
    private static final Law PRICE =
            new Law(BinomialDistribution.of(9, 0.5), up -> 100 * Math.exp(0.005 + (2 * up - 9) * 0.1));

    static Stream<Arguments> questions() {
        return Stream.of("accuracy: {relative: 5%}", "shots: 300")
                .flatMap(effort -> Stream.of(
                        Arguments.of(
                                effort,
                                LOSSES,
                                "{type: mean}, {type: variance}, {type: expected-shortfall, levels: [0.5, 0.95]}, {type: probability, atLeast: [5, 10]},"
                                        + " {type: expectation, function: x, given: x > 8}, {type: quantile, levels: 0.9}",
                                List.of(
                                        LOSS.mean(x -> x),
                                        LOSS.variance(),
                                        LOSS.shortfall(0.5),
                                        LOSS.shortfall(0.95),
                                        LOSS.mean(x -> x >= 5 ? 1 : 0),
                                        LOSS.mean(x -> x >= 10 ? 1 : 0),
                                        LOSS.meanAbove(8),
                                        LOSS.quantile(0.9))),
                        Arguments.of(
                                effort,
                                ASSET,
                                "{type: mean, of: price}, {type: variance, of: price}, {type: expected-shortfall, levels: 0.9, of: price},"
                                        + " {type: probability, atLeast: 120, of: price}, {type: expectation, function: x, given: x > 100, of: price},"
                                        + " {type: quantile, levels: 0.3, of: price}",
                                List.of(
                                        PRICE.mean(x -> x),
                                        PRICE.variance(),
                                        PRICE.shortfall(0.9),
                                        PRICE.mean(x -> x >= 120 ? 1 : 0),
                                        PRICE.meanAbove(100),
                                        PRICE.quantile(0.3)))));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("questions")
    void everyPointIsCoveredAndHasItsExactValue(String effort, String process, String estimate, List<Double> truths) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(process, estimate, effort);

        List<List<Estimate>> runs = assertCovers(campaign::run, truths, SEEDS);

        for (int point = 0; point < truths.size(); point++) {
            assertThat(runs.get(0).get(point).exact()).isCloseTo(truths.get(point), within(1e-8 * truths.get(point)));
        }
        if (effort.startsWith("accuracy")) {
            assertThat(runs.stream()
                            .flatMap(List::stream)
                            .filter(found -> SimulatedCampaign.halfWidth(found) > 0.05 * found.value()))
                    .hasSizeLessThan(SEEDS / 50);
        }
    }

    /** Alone, a quantity gets no spare shots from the others, so its interval is at its tightest. */
    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @MethodSource("singleQuestions")
    void eachQuantityIsCoveredByItself(String estimate, double truth) {
        assertCovers(SimulatedCampaign.ideal(LOSSES, estimate, "accuracy: {relative: 2%}")::run, List.of(truth), 1000);
    }

    static Stream<Arguments> singleQuestions() {
        return Stream.of(
                Arguments.of("{type: mean}", LOSS.mean(x -> x)),
                Arguments.of("{type: variance}", LOSS.variance()),
                Arguments.of("{type: expected-shortfall, levels: 0.95}", LOSS.shortfall(0.95)),
                Arguments.of("{type: probability, atLeast: 10}", LOSS.mean(x -> x >= 10 ? 1 : 0)),
                Arguments.of("{type: expectation, function: x, given: x > 8}", LOSS.meanAbove(8)));
    }

    @Test
    void roundsOnADeviceAreCoveredWithTheNoiseOfTheirMitigation() {
        Calibration device = SimulatedCampaign.synthetic("bowtie");
        SimulatedCampaign campaign = SimulatedCampaign.on(
                        device,
                        LOSSES,
                        "{type: variance}, {type: expected-shortfall, levels: 0.8}",
                        "accuracy: {relative: 10%}")
                .under(device, ReadoutOnlyNoise.misreading(device, 0.08, 0.22));

        assertCovers(campaign::run, List.of(LOSS.variance(), LOSS.shortfall(0.8)), 200);
    }

    @Test
    @Tag("slow")
    void smoothedJumpsAmongUnlistedSumsAreCovered() {
        LargeProcess book = Stream.iterate(1L, seed -> seed + 1)
                .map(seed -> LargeProcess.draw(new Random(seed * 7919)))
                .filter(drawn -> drawn.yaml().contains("dimensions: 1")
                        && drawn.yaml().contains("[0.3,")
                        && drawn.chances().length > 100_000)
                .findFirst()
                .orElseThrow();
        long cut = book.quantile(0.8);
        double tail = book.mean(y -> y > cut ? 1 : 0);
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                book.yaml(),
                "{type: quantile, levels: 0.9, accuracy: 10}, {type: probability, atLeast: %de-2, accuracy: 0.03}"
                        .formatted(cut + 1),
                "seed: 1");

        assertCovers(campaign::run, List.of(book.quantile(0.9) / 100.0, tail), 200);
    }

    private static List<List<Estimate>> assertCovers(LongFunction<Findings> analysis, List<Double> truths, int seeds) {
        List<List<Estimate>> runs = LongStream.range(0, seeds)
                .mapToObj(analysis)
                .map(SimulatedCampaign::estimates)
                .toList();
        for (int point = 0; point < truths.size(); point++) {
            int index = point;
            double truth = truths.get(point);
            double rounding = 1e-10 * Math.abs(truth);
            List<Estimate> found = runs.stream().map(run -> run.get(index)).toList();
            long covered = found.stream()
                    .filter(each -> each.low() <= truth + rounding && truth - rounding <= each.high())
                    .count();
            assertThat((double) covered / seeds).as("point %d", point).isGreaterThanOrEqualTo(0.93);
            assertThat(truth)
                    .isBetween(
                            found.get(0).prior().low() - rounding,
                            found.get(0).prior().high() + rounding);
        }
        return runs;
    }
}

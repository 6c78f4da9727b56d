package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.request.Request;

/**
 * Each quantity's 95% intervals must cover the truth 93% of the time, over its points and 500 seeds. A single point
 * with a true coverage of 95% would miss that once in fifty; more points, or a series' share of the width, far less often.
 */
class CoverageTest {
    private static final int SEEDS = 500;
    private static final String ASSET = "{type: gbm, spot: 50, drift: 0.03, volatility: 0.3, time: 0.5, steps: 4}";
    private static final String WALK =
            "{type: correlated-walk, values: [2, -1], start: 0.5, p: [0.3, 0.9, 0.8], q: [0.7, 0.6, 0.85]}";
    private static final String OF_A_SUM =
            "{type: characteristic-function, at: [0.02, 0.4, 2]}, {type: expectation, function: exp(-x/4)}, {type: distribution},"
                    + " {type: probability, atMost: [0.5, 4]}, {type: quantile, levels: [0.25, 0.6]}";
    private static final String OPTIONS =
            "{type: delta, strikes: [40, 50], rate: 0.03, maturity: 2}, {type: call, strikes: [45, 55], rate: 0.03}, {type: put, strikes: [45, 55], rate: 0.03}";
    private static final Calibration BOWTIE = SimulatedCampaign.synthetic("bowtie");

    @ParameterizedTest
    @ValueSource(strings = {"accuracy: {error: 0.05}", "shots: 5", "shots: 40", "shots: 100000"})
    void everyKindOfQuantityIsCoveredOnTheIdealBackend(String effort) {
        assertCovers(SimulatedCampaign.ideal(WALK, OF_A_SUM, effort)::run, SEEDS);
        assertCovers(SimulatedCampaign.ideal(ASSET, OPTIONS, effort)::run, SEEDS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[readout], shots: 2000",
                "[reference], shots: 60",
                "[reference], accuracy: {error: 0.1}",
                "[reference, zne], shots: 2000"
            })
    void everyKindOfQuantityIsCoveredWithTheNoiseOfItsMitigation(String mitigation) {
        for (SimulatedCampaign campaign : List.of(
                SimulatedCampaign.on(BOWTIE, WALK, OF_A_SUM, "mitigation: " + mitigation),
                SimulatedCampaign.on(BOWTIE, ASSET, OPTIONS, "mitigation: " + mitigation))) {
            assertCovers(campaign.under(BOWTIE, ReadoutOnlyNoise.misreading(BOWTIE, 0.08, 0.22))::run, SEEDS);
        }
    }

    @Test
    void aReportedReadoutIsCoveredWhereTheReportIsTrue() {
        SimulatedCampaign campaign =
                SimulatedCampaign.on(BOWTIE, WALK, OF_A_SUM, "mitigation: [reported-readout, zne], shots: 20000");

        assertCovers(campaign.under(BOWTIE, ReadoutOnlyNoise.asReported(BOWTIE))::run, SEEDS);
    }

    /** Coverage here is a binomial sum that a normal interval gets badly wrong, so each point is held to it alone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 30, 300})
    void aMeanNearOneIsCoveredWithFewShots(int shots) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                WALK, "{type: characteristic-function, at: [0, 0.01, 0.03, 0.06, 0.1]}", "shots: " + shots);

        List<List<Estimate>> runs = LongStream.range(0, 1000)
                .mapToObj(seed -> SimulatedCampaign.estimates(campaign.run(seed)))
                .toList();

        for (int point = 0; point < 10; point++) {
            int index = point;
            assertThat(runs.stream()
                            .map(run -> run.get(index))
                            .filter(SimulatedCampaign::covers)
                            .count())
                    .as("point %d", point)
                    .isGreaterThanOrEqualTo(930);
        }
        assertThat(runs.get(0))
                .allSatisfy(estimate -> assertThat(estimate.high()).isGreaterThan(estimate.low()));
    }

    @Test
    void intervalsAreNoWiderThanTheyNeedToBe() {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                        BOWTIE,
                        WALK,
                        "{type: characteristic-function, at: [0.05, 0.4, 2]}",
                        "shots: 20000, check: false")
                .under(BOWTIE, ReadoutOnlyNoise.misreading(BOWTIE, 0.08, 0.22));

        assertThat(coverage(campaign::run, SEEDS).get(0)).isBetween(0.93, 0.97);
    }

    @Test
    void aNewQuestionAndAPartOfTheCountsAreCoveredToo() {
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(WALK, "{type: expectation, function: x}", "accuracy: {error: 0.1}");
        Request later = campaign.asking("estimate: [" + OF_A_SUM + "]");

        assertCovers(seed -> Estimator.analyse(later, campaign.measure(seed)), 300);
        assertCovers(
                seed -> Estimator.analyse(later, campaign.measure(seed, measurement -> measurement.circuit() < 3)),
                300);
    }

    @Test
    void aQuantileAmongManySmallAtomsIsCovered() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                "{type: independent, steps: 6, values: [0, 1, 7], probabilities: [0.4, 0.3, 0.3]}",
                "{type: quantile, levels: [0.1, 0.5]}",
                "shots: 60");

        assertCovers(campaign::run, 300);
    }

    private static void assertCovers(LongFunction<Findings> analysis, int seeds) {
        assertThat(coverage(analysis, seeds))
                .allSatisfy(share -> assertThat(share).isGreaterThanOrEqualTo(0.93));
    }

    private static List<Double> coverage(LongFunction<Findings> analysis, int seeds) {
        List<Findings> runs = LongStream.range(0, seeds).mapToObj(analysis).toList();
        return IntStream.range(0, runs.get(0).quantities().size())
                .mapToObj(position -> runs.stream()
                        .flatMap(run ->
                                SimulatedCampaign.estimates(run.quantities().get(position)).stream())
                        .mapToInt(estimate -> SimulatedCampaign.covers(estimate) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .toList();
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.request.Request;

/**
 * Requests from practice, against values from NumPy and SciPy. Each interval is a 95% one at a fixed seed, so a value may
 * lie outside it by half its half-width, which is three standard deviations in all.
 */
class WorkedCasesTest {
    private static List<Estimate> run(String number, String changes) {
        return SimulatedCampaign.estimates(
                SimulatedCampaign.ideal(WorkedCases.request(number, changes)).run(1));
    }

    private static void assertHolds(Estimate estimate, double truth, double halfWidth) {
        double allowance = SimulatedCampaign.halfWidth(estimate) / 2;
        assertThat(truth).isBetween(estimate.low() - allowance, estimate.high() + allowance);
        assertThat(SimulatedCampaign.halfWidth(estimate)).isLessThanOrEqualTo(halfWidth);
        assertThat(estimate.resolved()).isTrue();
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            01 | x1 == 1 | 0.338903 | 0.01
            01 | x1 == 1 and x2 == 1 | 0.1138 | 0.01
            01 | x1+x2+x3+x4 == 6 | 0.1795 | 0.01
            02 | x == 0 | 0.664833 | 0.01
            02 | x != 0 | 0.335167 | 0.01
            02 | abs(x) < 0.001 | 0.664833 | 0.01
            03 | x1 == 4 | 0.0270962 | 0.002
            10 | x | 10.0 | 0.05
            """)
    void anExpectationReachesItsAccuracy(String number, String function, double truth, double accuracy) {
        Estimate found = run(number, "estimate: {type: expectation, function: '" + function + "'}")
                .get(0);

        assertHolds(found, truth, accuracy);
        assertThat(found.exact()).isCloseTo(truth, within(1e-4));
    }

    /** The three outcomes' chances add up to 1, and that of exactly zero is known. */
    @Test
    @Tag("slow")
    void aLikelySumAtAJumpIsCountedOnItsOwnSide() {
        List<Estimate> sides = run("02", "estimate: [{type: probability, atMost: 0}, {type: probability, atLeast: 0}]");

        assertThat(sides.get(0).value() + sides.get(1).value() - 1).isCloseTo(0.664833, within(0.015));
        assertThat(sides).allMatch(side -> SimulatedCampaign.halfWidth(side) <= 0.0105);
    }

    @Test
    @Tag("slow")
    void aLikelySumNearAJumpWidensTheIntervalAndSaysWhy() {
        Findings findings = SimulatedCampaign.ideal(WorkedCases.request(
                        "02", "estimate: {type: expectation, function: abs(x) < 1}, accuracy: 0.05"))
                .run(1);

        assertThat(SimulatedCampaign.estimates(findings).get(0).high()).isGreaterThanOrEqualTo(0.664833);
        assertThat(findings.warnings()).singleElement().asString().contains("beside a jump");
    }

    /** The value for 365 steps is the binomial sum of the payoff. */
    @ParameterizedTest
    @ValueSource(ints = {252, 365})
    void aDailyCallReachesACentWithinTwoBillionShots(int steps) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(WorkedCases.request(
                "04", "process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: " + steps + "}"));
        BinomialDistribution ups = BinomialDistribution.of(steps, 0.5);
        double truth = IntStream.rangeClosed(0, steps)
                .mapToDouble(up -> ups.probability(up)
                        * Math.exp(-0.05)
                        * Math.max(0, 100 * Math.exp(0.03 + (2 * up - steps) * 0.2 / Math.sqrt(steps)) - 100))
                .sum();

        assertThat(truth).isCloseTo(10.45215, within(steps == 252 ? 1e-5 : 0.01));
        assertThat(campaign.plan().summary().shots()).isLessThanOrEqualTo(2_000_000_000);
        assertHolds(SimulatedCampaign.estimates(campaign.run(1)).get(0), truth, 0.01);
    }

    @Test
    void aLoanBookInCentsGetsItsQuantilesAtTheDefaultAccuracy() {
        List<Estimate> found = run("05", "");

        assertHolds(found.get(0), 9.89e6, 0.3e6);
        assertHolds(found.get(1), 13.66e6, 0.4e6);
        assertHolds(found.get(2), 18.79e6, 0.9e6);
    }

    @ParameterizedTest
    @CsvSource({"05, 18.79e6", "06, 18.79"})
    void theFarQuantileOfALoanBookReachesThreePerCent(String number, double truth) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                WorkedCases.request(number, "estimate: {type: quantile, levels: 0.999, accuracy: {relative: 3%}}"));
        List<Measurement> counts = campaign.measure(1);
        Findings findings = Estimator.analyse(campaign.request(), counts);
        Estimate found = SimulatedCampaign.estimates(findings).get(0);

        assertHolds(found, truth, 0.03 * found.value());
        assertThat(findings.warnings()).isEmpty();
        assertThat(SimulatedCampaign.shots(counts)).isLessThan(3_000_000_000L);
    }

    @Test
    @Tag("slow")
    void anAccuracyFitForAFarLevelIsReached() {
        assertHolds(run("06", "").get(0), 18.79, 0.35);
    }

    @Test
    void anAccuracyTooCoarseForTheLevelIsWarnedOf() {
        Findings findings = SimulatedCampaign.ideal(WorkedCases.request("06", "accuracy: null"))
                .run(1);

        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("can hardly tell the level 0.999 from 1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "accuracy: null, estimate: [{type: mean, accuracy: 50000}, {type: quantile, levels: 0.99, accuracy: {error: 100000}}]"
            })
    void aMeanAndAQuantileEachGetAnAccuracyInMoney(String changes) {
        List<Estimate> found = run("07", changes);

        assertHolds(found.get(0), 3_452_350, 50_000);
        assertHolds(found.get(1), 14_500_000, 0);
    }

    @Test
    void aDistanceThatTheRequestDidNotAskOfAQuantileGivesWayToItsBudget() {
        PlanSummary plan = SimulatedCampaign.plan(WorkedCases.request("07", "budget: {shots: 1000000}"), null)
                .summary();

        assertThat(plan.shots()).isLessThanOrEqualTo(1_000_000);
        assertThat(plan.rounds()).isNull();
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("leaves estimate[1] loosely bounded"));
    }

    @Test
    void onHardwareNoDefaultSpendsWhatNoBudgetAllows() {
        Calibration device = SimulatedCampaign.synthetic("bowtie");
        String book = "{type: independent, steps: 4, values: [0, 1e6], probabilities: [0.9, 0.1]}";
        BiFunction<String, String, PlanSummary> plan = (estimate, rest) -> SimulatedCampaign.plan(
                        SimulatedCampaign.request(book, estimate, "backend: 'ibm:bowtie', " + rest), device)
                .summary();

        assertThat(plan.apply("{type: quantile, levels: 0.99}", "accuracy: 50000")
                        .rounds())
                .isNull();
        assertThat(plan.apply("{type: quantile, levels: 0.99}", "accuracy: 50000, budget: {shots: 1e9}")
                        .rounds())
                .isNotNull();
        assertThatThrownBy(() -> plan.apply("{type: mean}", "seed: 1"))
                .hasMessageContaining("The best that the planner can reach");
        assertThat(plan.apply("{type: mean}", "budget: {shots: 1e6}").shots()).isLessThanOrEqualTo(1_000_000);
    }

    @Test
    void aLevelTooFarOutForTheDefaultStillPlans() {
        PlanSummary plan = SimulatedCampaign.plan(
                        WorkedCases.request("05", "estimate: {type: quantile, levels: 0.99999}"), null)
                .summary();

        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("leaves estimate[0] loosely bounded"));
    }

    @Test
    void farCallsNeverRiseAndThoseBeyondTheCountsAreMarked() {
        List<Estimate> calls = run("08", "");
        List<Double> truths = List.of(0.1522, 0.0624, 0.0250, 0.0099, 0.0039);

        assertThat(calls).map(Estimate::value).isSortedAccordingTo(Comparator.reverseOrder());
        for (int index = 0; index < truths.size(); index++) {
            assertThat(truths.get(index))
                    .isBetween(calls.get(index + 2).low(), calls.get(index + 2).high());
        }
        assertThat(calls.subList(0, 3)).allMatch(Estimate::resolved);
        assertThat(calls.subList(5, 10)).noneMatch(Estimate::resolved);
    }

    @Test
    void aCallIsNeverWorthMoreThanItsAssetAndSaysWhenTheShotsAddNothing() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(WorkedCases.request("09", ""));
        Findings findings = campaign.run(1);
        Estimate call = SimulatedCampaign.estimates(findings).get(0);

        assertThat(List.of(call.low(), call.high())).containsExactly(0.0, 100.0);
        assertThat(call.exact()).isCloseTo(78.7167, within(1e-4));
        assertThat(call.resolved()).isFalse();
        assertThat(campaign.plan().summary().warnings())
                .singleElement()
                .asString()
                .contains("next to nothing");
        assertThat(findings.warnings()).singleElement().asString().contains("no estimate");
    }

    @Test
    void pricesThatAreReadAsLogarithmsAreWarnedOfAndCanBeAskedFor() {
        assertThat(SimulatedCampaign.ideal(WorkedCases.request("11", "")).run(1).warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("looks like a price") && warning.contains("of: price"));

        List<Estimate> inPrices = run(
                "11",
                "estimate: [{type: probability, atMost: 90, of: price},"
                        + " {type: expectation, function: 'max(x - 100, 0)', of: price, accuracy: 0.1}]");
        assertHolds(inPrices.get(0), 0.2517, 0.01);
        assertHolds(inPrices.get(1), 10.52 * Math.exp(0.05), 0.1);
    }

    @Test
    void aBarePercentageKeepsItsMeaningAndARelativeOneCostsAHundredthOfIt() {
        PlanSummary bare =
                SimulatedCampaign.plan(WorkedCases.request("12", ""), null).summary();
        SimulatedCampaign relative = SimulatedCampaign.ideal(WorkedCases.request("12", "accuracy: {relative: 1%}"));

        assertThat(bare.errorBudget().get(0).halfWidth()).isBetween(0.009, 0.01);
        assertThat(bare.warnings()).singleElement().asString().contains("±0.01", "{relative: 1%}");
        assertHolds(SimulatedCampaign.estimates(relative.run(1)).get(0), 10.52, 0.105);
        assertThat(SimulatedCampaign.shots(relative.measure(1))).isLessThan(bare.shots() / 100);
    }

    @Test
    void theExactQuantileIsRightInTheFarUpperTail() {
        Estimate quantile = run("14", "").get(0);

        assertThat(quantile.exact()).isEqualTo(632).isBetween(quantile.low(), quantile.high());
    }

    @Test
    void anExpectedShortfallIsTheMeanOfTheLargestOutcomes() {
        Estimate shortfall = run("15", "").get(0);

        assertHolds(shortfall, 6.5224, 0.06);
        assertThat(shortfall.exact()).isCloseTo(6.5224, within(1e-4));
    }

    @Test
    void theTwelveDeltasStayWithinTheirShots() {
        Request request = SimulatedCampaign.request(
                SimulatedCampaign.PAPER_ASSET, SimulatedCampaign.PAPER_DELTA, "accuracy: 0.005");

        assertThat(SimulatedCampaign.plan(request, null).summary().shots()).isLessThanOrEqualTo(10_649);
    }
}

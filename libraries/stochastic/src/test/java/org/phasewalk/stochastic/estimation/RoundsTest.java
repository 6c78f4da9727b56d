package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.planning.PlanSummary;

/** Sampling in rounds keeps to what its plan and its budget allow, whatever the counts. */
class RoundsTest {
    private static final String FAIR_WALK = "{type: independent, steps: 6, values: [-1, 1], probabilities: [0.5, 0.5]}";
    private static final String RELATIVE_MEAN = "{type: mean, accuracy: {relative: 1%}}";

    @Test
    void roundsAreNumberedOnAndEndAtTheAccuracyWellWithinThePlan() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.CHAIN, RELATIVE_MEAN + ", {type: distribution}", "accuracy: 0.1");
        PlanSummary plan = campaign.plan().summary();

        List<Measurement> counts = campaign.measure(1);

        assertThat(plan.rounds().quantities()).containsExactly(0);
        assertThat(counts)
                .map(Measurement::circuit)
                .isEqualTo(IntStream.range(0, counts.size()).boxed().toList());
        assertThat(counts)
                .map(measurement -> measurement.purpose().round())
                .isSorted()
                .contains(0, 1);
        assertThat(SimulatedCampaign.shots(counts.stream()
                        .filter(each -> each.purpose().round() == 0)
                        .toList()))
                .isEqualTo(plan.rounds().firstShots());
        assertThat(SimulatedCampaign.shots(counts))
                .isBetween(plan.rounds().expectedShots() / 3, 3 * plan.rounds().expectedShots());
        assertThat(campaign.measure(1)).isEqualTo(counts);
        assertThat(Estimator.analyse(campaign.request(), counts).warnings()).isEmpty();
    }

    /** A share of a mean of zero is never reached, so these rounds run to their limit. */
    @ParameterizedTest
    @ValueSource(strings = {"seed: 1", "budget: {shots: 3000000000}"})
    void anAccuracyThatIsNeverReachedEndsWithinThePlansShotsAndSaysSo(String rest) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(FAIR_WALK, RELATIVE_MEAN, rest);
        long allowed = campaign.plan().summary().shots();

        for (int seed = 0; seed < 10; seed++) {
            List<Measurement> counts = campaign.measure(seed);

            assertThat(SimulatedCampaign.shots(counts)).isLessThanOrEqualTo(allowed);
            assertThat(Estimator.analyse(campaign.request(), counts).warnings())
                    .singleElement()
                    .asString()
                    .contains("asked for is ±1%");
        }
        assertThat(allowed).isLessThanOrEqualTo(rest.contains("budget") ? 3_000_000_000L : 10_000_000_000L);
    }

    @Test
    void aBudgetSetsTheLimitAndOneBelowTheForecastIsRefused() {
        long expected = SimulatedCampaign.plan(
                        SimulatedCampaign.request(SimulatedCampaign.CHAIN, RELATIVE_MEAN, "seed: 1"), null)
                .summary()
                .rounds()
                .expectedShots();
        LongFunction<Plan> under = shots -> SimulatedCampaign.plan(
                SimulatedCampaign.request(SimulatedCampaign.CHAIN, RELATIVE_MEAN, "budget: {shots: " + shots + "}"),
                null);

        assertThat(under.apply(2 * expected).summary().shots()).isBetween(2 * expected - 1, 2 * expected);
        assertThat(under.apply(50 * expected).summary().shots()).isBetween(50 * expected - 1, 50 * expected);
        assertThatThrownBy(() -> under.apply(expected / 2))
                .hasMessageContainingAll("budget.shots", "expects to need " + expected, "±1.");
    }

    @Test
    void onHardwareEveryRoundIsWholeExecutionsWithItsOwnMitigationAndWithinTheSeconds() {
        Calibration device = SimulatedCampaign.synthetic("bowtie");
        SimulatedCampaign campaign = SimulatedCampaign.on(
                device,
                "ibm",
                SimulatedCampaign.PAPER_ASSET,
                "{type: call, strikes: 100, rate: 0, accuracy: {relative: 3%}}",
                "budget: {seconds: 1000}");

        List<Measurement> counts = campaign.measure(1);

        assertThat(campaign.plan().summary().qpuSeconds()).isBetween(990.0, 1000.0);
        assertThat(counts)
                .allMatch(measurement ->
                        measurement.counts().shots() % campaign.plan().shotsPerExecution() == 0);
        assertThat(counts.stream()
                        .map(measurement -> measurement.purpose().role())
                        .filter("reference"::equals))
                .hasSizeGreaterThanOrEqualTo(8);
        assertThat(counts)
                .map(measurement -> measurement.purpose().role())
                .endsWith("check")
                .filteredOn(role -> !role.equals("check"))
                .endsWith("readout");
    }

    /** A fair coin's five tosses give 5 once in 32 times and 4 five times, so the largest tenth has a mean of 4.3125. */
    @Test
    void aShortfallIsMeasuredEvenWhereTheGuessPutsItAtTheGreatestSum() {
        Findings findings = SimulatedCampaign.ideal(
                        "{type: independent, steps: 5, values: [0, 1], probabilities: [0.5, 0.5]}",
                        "{type: expected-shortfall, levels: 0.9}",
                        "accuracy: {relative: 10%, confidence: 0.9999}")
                .run(1);

        assertThat(SimulatedCampaign.estimates(findings).get(0).value()).isCloseTo(4.3125, within(0.43));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aPartOfTheRoundsGivesAWiderIntervalThatStillHolds() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.CHAIN, "{type: variance}", "accuracy: {relative: 1%, confidence: 0.9999}");
        List<Measurement> counts = campaign.measure(1);

        for (int kept = 0; kept <= counts.size(); kept++) {
            assertThat(SimulatedCampaign.estimates(Estimator.analyse(campaign.request(), counts.subList(0, kept))))
                    .allMatch(SimulatedCampaign::covers);
        }
    }
}

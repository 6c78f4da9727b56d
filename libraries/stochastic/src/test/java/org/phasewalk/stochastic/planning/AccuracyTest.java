package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.estimation.Estimate;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;

/** The planner's promise on awkward requests. At a confidence of 99.9999%, every interval is expected to hold. */
class AccuracyTest {
    private static final String SURE = "accuracy: {error: 0.02, confidence: 0.999999}";
    private static final String DENSE =
            "{type: independent, steps: 14, values: [0, 1, 1.4142135623730951, 3.14159265358979, 0.5772156649], probabilities: [0.3, 0.3, 0.2, 0.1, 0.1]}";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            far strikes | {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4} | {type: delta, strikes: [1e-6, 1e9], rate: 0.02, maturity: 10}, {type: call, strikes: [1, 1e6], rate: 0.02}, {type: put, strikes: [1, 1e6], rate: 0.02}
            a maturity just after the time | {type: gbm, spot: 100, drift: 0, volatility: 0.2, time: 1, steps: 30} | {type: delta, strikes: [90, 98.02, 110], rate: 0.02, maturity: 1.000000001}
            a large start | {type: independent, steps: 10, start: 1e12, values: [-0.5, 1], probabilities: [0.5, 0.5]} | {type: probability, atMost: [1000000000001]}, {type: expectation, function: x}, {type: characteristic-function, at: [0.25]}
            kinks and jumps | {type: independent, steps: 40, values: [0.1, 0.2], probabilities: [0.3, 0.7]} | {type: expectation, function: abs(x-6.8)}, {type: expectation, function: floor(x)}, {type: probability, atMost: [6.8]}
            a few values on no lattice | {type: independent, steps: 6, values: [0, 1, 1.4142135623730951], probabilities: [0.5, 0.3, 0.2]} | {type: distribution}, {type: probability, atMost: [3]}
            many values on no lattice | {type: independent, steps: 22, values: [0, 1, 1.4142135623730951], probabilities: [0.5, 0.3, 0.2]} | {type: probability, atMost: [11.3]}
            values that nearly coincide | {type: independent, steps: 3, values: [0, 1, 1.0000031415926], probabilities: [0.5, 0.3, 0.2]} | {type: probability, atMost: [1.000001]}
            ten thousand steps | {type: independent, steps: 10000, values: [-1, 1], probabilities: [0.5, 0.5]} | {type: probability, atMost: [50]}, {type: expectation, function: x^2/10000}
            a rare event | {type: independent, steps: 10, values: [0, 10], probabilities: [0.999999, 0.000001]} | {type: expectation, function: x}, {type: distribution}
            no chance at all | {type: independent, steps: 3, values: [2], probabilities: [1]} | {type: expectation, function: x}, {type: distribution}
            the plane | {type: independent, steps: 8, dimensions: 2, values: [[1, 0], [0, 1], [-1, -1]], probabilities: [0.5, 0.3, 0.2]} | {type: expectation, function: sqrt(x1^2+x2^2)}, {type: distribution}
            space, on no lattice | {type: independent, steps: 4, dimensions: 3, values: [[1, 0, 0.3], [0, 1.4142135623, 0], [-0.577215, -1, 1]], probabilities: [0.5, 0.3, 0.2]} | {type: expectation, function: x1*x2/4+sin(x3)}
            """)
    void thePromiseHoldsFor(String name, String process, String estimate) {
        assertPromiseKept(SimulatedCampaign.ideal(process, estimate, SURE));
    }

    @Test
    void thePromiseHoldsForRandomProcessesAndFunctions() {
        Random random = new Random(3);
        List<String> functions = List.of("x", "abs(x-1)", "exp(-x^2/8)", "floor(x/2)", "sin(3*x)", "x^2/10");
        for (int trial = 0; trial < 30; trial++) {
            double chance = random.nextInt(1, 20) / 40.0;
            double third = trial % 2 == 0 ? random.nextInt(2, 5) : 1 + random.nextDouble();
            String process = String.format(
                    Locale.ROOT,
                    "{type: independent, steps: %d, start: %s, values: [-1, 0.5, %s], probabilities: [%s, %s, 0.5]}",
                    random.nextInt(1, 7),
                    random.nextGaussian(),
                    third,
                    chance,
                    0.5 - chance);

            assertPromiseKept(SimulatedCampaign.ideal(
                    process,
                    "{type: expectation, function: " + functions.get(random.nextInt(functions.size())) + "}",
                    SURE));
        }
    }

    private static void assertPromiseKept(SimulatedCampaign campaign) {
        Findings findings = campaign.run(1);
        for (int position = 0; position < findings.quantities().size(); position++) {
            ErrorBudget budget = campaign.plan().summary().errorBudget().get(position);
            assertThat(budget.halfWidth())
                    .isLessThanOrEqualTo(0.02)
                    .isCloseTo(
                            budget.shotNoise() + budget.series() + budget.tail() + budget.mitigation(), within(1e-15));
            assertThat(SimulatedCampaign.estimates(findings.quantities().get(position)))
                    .allMatch(SimulatedCampaign::covers)
                    .allSatisfy(estimate -> assertThat(SimulatedCampaign.halfWidth(estimate))
                            .isLessThanOrEqualTo(budget.halfWidth() + 1e-12 + Math.ulp(estimate.value())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bowtie | [reference]
            tee | [reference, zne]
            heavyhex | [readout]
            bowtie | [reported-readout, zne]
            """)
    void thePlannerAllowsForTheNoiseOfMitigation(String device, String mitigation) {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                SimulatedCampaign.synthetic(device),
                SimulatedCampaign.PAPER_ASSET,
                SimulatedCampaign.PAPER_DELTA + ", {type: characteristic-function, at: [1, 40]}",
                "mitigation: " + mitigation);

        assertThat(SimulatedCampaign.estimates(campaign.run(1)))
                .allSatisfy(estimate -> assertThat(SimulatedCampaign.halfWidth(estimate) - estimate.bias())
                        .isLessThanOrEqualTo(0.01));
        assertThat(campaign.plan().summary().errorBudget().get(0).mitigation() > 0)
                .isEqualTo(!mitigation.contains("reported"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: expectation, function: x^4}
            {type: characteristic-function, period: 10, order: 20}
            {type: distribution}, {type: characteristic-function, at: [1]}
            """)
    void anAccuracyOutOfReachIsRefusedWithOneThatIsWithinIt(String estimate) {
        InvalidRequestException refusal = catchThrowableOfType(
                InvalidRequestException.class,
                () -> SimulatedCampaign.plan(
                        SimulatedCampaign.request(SimulatedCampaign.CHAIN, estimate, "accuracy: {error: 0.000002}"),
                        null));

        Matcher offer = Pattern.compile("is ±([0-9.]*[0-9])").matcher(refusal.reason());
        assertThat(refusal.field()).isEqualTo("accuracy");
        assertThat(offer.find()).isTrue();
        assertThat(SimulatedCampaign.plan(
                                SimulatedCampaign.request(
                                        SimulatedCampaign.CHAIN, estimate, "accuracy: {error: " + offer.group(1) + "}"),
                                null)
                        .summary()
                        .shots())
                .isGreaterThan(1_000_000_000);
    }

    @Test
    void aJumpAmongSumsTooDenseToResolveIsEnclosedBySmoothFunctions() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(DENSE, "{type: probability, atMost: [12]}", "shots: 4000");

        Estimate chance = SimulatedCampaign.estimates(campaign.run(1)).get(0);

        assertThat(SimulatedCampaign.covers(chance)).isTrue();
        assertThat(SimulatedCampaign.halfWidth(chance)).isLessThan(0.08);
        assertThat(campaign.plan().summary().warnings())
                .singleElement()
                .asString()
                .contains("too close for a series to follow a jump");
    }

    @Test
    void quantitiesShareTheirCircuits() {
        String smooth = "{type: expectation, function: exp(-x/4)}";
        String jump = "{type: probability, atMost: [5]}";

        PlanSummary alone = SimulatedCampaign.plan(SimulatedCampaign.request(SimulatedCampaign.CHAIN, jump, SURE), null)
                .summary();
        PlanSummary together = SimulatedCampaign.plan(
                        SimulatedCampaign.request(
                                SimulatedCampaign.CHAIN, jump + ", " + smooth + ", {type: distribution}", SURE),
                        null)
                .summary();

        assertThat(together.circuits()).isLessThanOrEqualTo(alone.circuits() + 2);
        assertThat((double) together.shots()).isLessThan(1.4 * (double) alone.shots());
    }
}

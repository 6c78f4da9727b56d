package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasewalk.stochastic.estimation.Estimate;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

/** A refusal names its cause, and what it advises is followed here to a plan and a result. */
class AdviceTest {
    private static final String ASSET = "{type: gbm, spot: 100, drift: 0.05, volatility: 0.2, time: 1, steps: 30}";
    private static final String DOLLARS =
            "{type: independent, steps: 20, values: [0, 1500000], probabilities: [0.9, 0.1]}";
    private static final Pattern OFFER = Pattern.compile("(?:can reach is|would reach about) ±([0-9.]*[0-9])(%?)");

    private static InvalidRequestException refusal(String process, String estimate, String rest) {
        return catchThrowableOfType(
                InvalidRequestException.class,
                () -> SimulatedCampaign.plan(SimulatedCampaign.request(process, estimate, rest), null));
    }

    /** The accuracy stands where {@code @} is. */
    @ParameterizedTest(name = "{1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            ASSET | {type: call, strikes: 100, rate: 0} | accuracy: @ | 0.001 | accuracy | would take
            ASSET | {type: call, strikes: 100, rate: 0} | accuracy: {relative: @} | 0.001% | accuracy | would take
            ASSET | {type: call, strikes: 100, rate: 0} | accuracy: @, budget: {shots: 100000} | 0.1 | budget.shots | the plan needs
            ASSET | {type: call, strikes: 100, rate: 0} | accuracy: @, method: iterative | 0.0001 | accuracy | also that of amplitude estimation
            DOLLARS | {type: probability, atMost: 3e6}, {type: mean, accuracy: @} | seed: 1 | 1 | estimate[1].accuracy | would take
            DOLLARS | {type: quantile, levels: 0.99} | accuracy: @ | 1e-6 | accuracy | would take
            DOLLARS | {type: expected-shortfall, levels: 0.99, accuracy: {relative: @}} | seed: 1 | 0.01% | estimate[0].accuracy | would take
            """)
    void theAccuracyThatIsOfferedPlansAndSaysMoreThanTheBounds(
            String process, String estimate, String rest, String asked, String field, String cause) {
        String written = process.equals("ASSET") ? ASSET : DOLLARS;
        InvalidRequestException refusal = refusal(written, estimate.replace("@", asked), rest.replace("@", asked));
        Matcher offer = OFFER.matcher(refusal.reason());

        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal.reason()).contains(cause);
        assertThat(offer.find()).as(refusal.reason()).isTrue();
        String offered = offer.group(1) + offer.group(2);
        Request followed =
                SimulatedCampaign.request(written, estimate.replace("@", offered), rest.replace("@", offered));
        assertThat(SimulatedCampaign.plan(followed, null).summary().shots()).isPositive();
        if (!followed.method().amplifies()) {
            Findings findings = SimulatedCampaign.ideal(followed).run(1);
            assertThat(SimulatedCampaign.estimates(findings)).allMatch(Estimate::resolved);
            assertThat(findings.warnings()).isEmpty();
        }
    }

    @Test
    void oneAccuracyIsNotOfferedToMoneyAndAProbabilityAlike() {
        String reason = refusal(DOLLARS, "{type: probability, atMost: 3e6}, {type: mean}", "accuracy: 0.01")
                .reason();
        Matcher offer = OFFER.matcher(reason);

        assertThat(reason).contains("for estimate[1]", "in estimate[1].accuracy");
        assertThat(offer.find()).isTrue();
        assertThat(SimulatedCampaign.ideal(
                                DOLLARS,
                                "{type: probability, atMost: 3e6}, {type: mean, accuracy: " + offer.group(1) + "}",
                                "accuracy: 0.01")
                        .run(1)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: gbm, spot: 100, drift: 0, volatility: 0.8, time: 10, steps: 500} | {type: call, strikes: 100, rate: 0} | large where the sum seldom falls
            {type: independent, dimensions: 2, steps: 400, values: [[1, 0], [-1, 0], [0, 1], [0, -1]], probabilities: [0.25, 0.25, 0.25, 0.25]} | {type: expectation, function: x1^2 + x2^2 < 100} | jumps among values of the sum
            """)
    void whereShotsAreNotTheCauseTheyAreNotBlamedAndNoEmptyAccuracyIsOffered(
            String process, String estimate, String cause) {
        assertThat(refusal(process, estimate, "accuracy: 0.05").reason())
                .contains(cause, "No accuracy within reach")
                .doesNotContain("would take", "can reach is");
    }

    @Test
    void anAccuracyThatNobodyStatedGivesWayWithAWarning() {
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(DOLLARS, "{type: mean}, {type: probability, atMost: 3e6}", "seed: 1");
        List<Estimate> found = SimulatedCampaign.estimates(campaign.run(1));

        assertThat(campaign.plan().summary().warnings())
                .singleElement()
                .asString()
                .contains("default of ±0.01 is out of reach for estimate[0]");
        assertThat(found.get(0).value()).isCloseTo(3e6, within(1e4));
        assertThat(SimulatedCampaign.halfWidth(found.get(1))).isLessThanOrEqualTo(0.01);
    }

    @Test
    void aRefusedPercentageIsExplained() {
        assertThat(refusal(DOLLARS, "{type: mean, accuracy: 3%}", "seed: 1").reason())
                .contains("3% is read as ±0.03", "{relative: 3%}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            accuracy: 0.05 | 0.9 | accuracy: the budget falls a little short
            shots: 1000 | 0.6 | budget: it pays for fewer frequencies
            """)
    void overUnlistedSumsAPlanGivesWayToABudgetThatItJustMisses(String effort, double share, String warning) {
        String dense =
                "{type: independent, steps: 30, values: [0, 1, 1.4142135623730951, 3.14159265358979, 0.5772156649], probabilities: [0.3, 0.3, 0.2, 0.1, 0.1]}";
        String kink = "{type: expectation, function: abs(x - 30) / 5}";
        long budget = (long) (share
                * (double) SimulatedCampaign.plan(SimulatedCampaign.request(dense, kink, effort), null)
                        .summary()
                        .shots());

        PlanSummary plan = SimulatedCampaign.plan(
                        SimulatedCampaign.request(dense, kink, effort + ", budget: {shots: " + budget + "}"), null)
                .summary();

        assertThat(plan.shots()).isLessThanOrEqualTo(budget);
        assertThat(plan.warnings()).singleElement().asString().startsWith(warning);
    }
}

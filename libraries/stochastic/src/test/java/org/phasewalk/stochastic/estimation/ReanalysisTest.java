package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;

/** Intervals here have a confidence of 99.99%, so that each is expected to hold. */
class ReanalysisTest {
    private static final String SURE = "accuracy: {error: 0.01, confidence: 0.9999}";
    private static final String LONG_WALK =
            "{type: independent, steps: 200, values: [-1, 1], probabilities: [0.45, 0.55]}";

    private static Findings ask(SimulatedCampaign campaign, String estimate) {
        return Estimator.analyse(campaign.asking("estimate: [" + estimate + "]"), campaign.measure(1));
    }

    @Test
    void newStrikesAreAsPreciseAsTheirNeighbours() {
        Findings findings = ask(
                SimulatedCampaign.ideal(SimulatedCampaign.PAPER_ASSET, SimulatedCampaign.PAPER_DELTA, SURE),
                "{type: delta, strikes: [108, 117, 123], rate: 0.02, maturity: 10}");

        assertThat(SimulatedCampaign.estimates(findings))
                .allMatch(SimulatedCampaign::covers)
                .allMatch(delta -> SimulatedCampaign.halfWidth(delta) < 0.011);
    }

    @Test
    void theIntervalWidensAndSaysSoWhereTheStoredFrequenciesServeBadly() {
        Findings findings = ask(
                SimulatedCampaign.ideal(LONG_WALK, "{type: expectation, function: x/100}", SURE),
                "{type: expectation, function: cos(x)}");

        assertThat(SimulatedCampaign.estimates(findings))
                .allMatch(SimulatedCampaign::covers)
                .allMatch(estimate -> SimulatedCampaign.halfWidth(estimate) > 0.5);
        assertThat(findings.warnings())
                .singleElement()
                .asString()
                .contains("estimate[0]", "accuracy asked for is ±0.01");
    }

    @Test
    void aScanOfTheCharacteristicFunctionAnswersEveryOtherQuestion() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.CHAIN, "{type: characteristic-function, period: 20, order: 10}", SURE);

        Findings findings = ask(
                campaign,
                "{type: distribution}, {type: probability, atMost: [4]}, {type: characteristic-function, at: [0.123]}");

        assertThat(SimulatedCampaign.estimates(findings))
                .allMatch(SimulatedCampaign::covers)
                .allMatch(estimate -> SimulatedCampaign.halfWidth(estimate) < 0.015);
    }

    @Test
    void aScanTooLongForLeastSquaresIsInvertedByFourierTransform() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                "{type: independent, steps: 60, values: [0, 1, 9], probabilities: [0.4, 0.3, 0.3]}",
                "{type: characteristic-function, period: 600, order: 300}",
                SURE);

        assertThat(SimulatedCampaign.estimates(ask(campaign, "{type: probability, atMost: [150, 180]}")))
                .allMatch(SimulatedCampaign::covers)
                .allMatch(estimate -> SimulatedCampaign.halfWidth(estimate) < 0.01);
    }

    @Test
    void aNegativeFrequencyIsTheConjugateOfAMeasuredOne() {
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(SimulatedCampaign.CHAIN, "{type: characteristic-function, at: [0.7]}", SURE);

        List<Estimate> parts =
                SimulatedCampaign.estimates(ask(campaign, "{type: characteristic-function, at: [0.7, -0.7]}"));

        assertThat(parts.get(2).value()).isCloseTo(parts.get(0).value(), within(1e-12));
        assertThat(parts.get(3).value()).isCloseTo(-parts.get(1).value(), within(1e-12));
    }

    @Test
    void thePapersCircuitsGiveItsSeriesAtANewStrikeAndAlsoTheTrueDelta() {
        String series = "rate: 0.02, maturity: 10, paperSeries: {period: 100, order: 100}}";
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(SimulatedCampaign.PAPER_ASSET, "{type: delta, strikes: [110], " + series, SURE);

        List<Estimate> deltas = SimulatedCampaign.estimates(ask(
                campaign,
                "{type: delta, strikes: [25], " + series
                        + ", {type: delta, strikes: [25, 110], rate: 0.02, maturity: 10}"));

        assertThat(0.738684).isBetween(deltas.get(0).low(), deltas.get(0).high());
        assertThat(deltas.subList(1, 3))
                .allMatch(SimulatedCampaign::covers)
                .allMatch(delta -> SimulatedCampaign.halfWidth(delta) < 0.01);
    }

    @Test
    void withoutCountsEveryIntervalIsWhatTheBoundsAllow() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(
                SimulatedCampaign.CHAIN,
                "{type: expectation, function: x}, {type: characteristic-function, at: [1]}, {type: quantile, levels: [0.5]}",
                SURE);

        Findings findings = Estimator.analyse(campaign.request(), List.of());

        assertThat(SimulatedCampaign.estimates(findings)).allMatch(SimulatedCampaign::covers);
        // The sum lies between 0 and 18, and tail bounds take a little off that.
        assertThat(SimulatedCampaign.halfWidth(
                        SimulatedCampaign.estimates(findings).get(0)))
                .isBetween(7.0, 9.0);
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("no usable counts"));
    }

    @Test
    void aPartialScanKeepsItsMeasuredPointsAndLeavesTheRestOpen() {
        SimulatedCampaign campaign =
                SimulatedCampaign.ideal(LONG_WALK, "{type: characteristic-function, period: 5000, order: 400}", SURE);

        Findings findings =
                Estimator.analyse(campaign.request(), campaign.measure(1, measurement -> measurement.circuit() < 20));

        List<Estimate> parts = SimulatedCampaign.estimates(findings);
        assertThat(parts).hasSize(1602).allMatch(SimulatedCampaign::covers);
        // The ten frequencies from zero up are measured, and give their nine conjugates.
        assertThat(parts.subList(782, 820)).allMatch(part -> SimulatedCampaign.halfWidth(part) <= 0.01);
        assertThat(SimulatedCampaign.halfWidth(parts.get(0))).isEqualTo(1);
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("782 of the 801 frequencies"));
    }

    @Test
    void aFunctionThatIsUndefinedWhereTheSumCanFallIsRefusedByField() {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(SimulatedCampaign.CHAIN, "{type: distribution}", SURE);

        assertThatThrownBy(() -> ask(campaign, "{type: distribution}, {type: expectation, function: 1/(x-3)}"))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContainingAll("estimate[1].function", "at 3.0");
    }

    @Test
    void anOptionThatAProgramPutsOnAnotherProcessIsRefusedRatherThanLeftEmpty() {
        Request walk = SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, "{type: distribution}", "shots: 100");
        Request call = new Request(
                null,
                walk.process(),
                List.of(new Quantity.Call(List.of(1.0), 0)),
                walk.backend(),
                walk.effort(),
                walk.method(),
                List.of(),
                walk.budget(),
                null,
                List.of());

        assertThatThrownBy(() -> Estimator.analyse(call, List.of()))
                .hasMessage("estimate[0].type: an option needs a process of type gbm");
    }
}

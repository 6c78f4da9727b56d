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

    private static Findings ask(Rig rig, String estimate) {
        return Estimator.analyse(rig.asking("estimate: [" + estimate + "]"), rig.measure(1));
    }

    @Test
    void newStrikesAreAsPreciseAsTheirNeighbours() {
        Findings findings = ask(
                Rig.ideal(Rig.PAPER_ASSET, Rig.PAPER_DELTA, SURE),
                "{type: delta, strikes: [108, 117, 123], rate: 0.02, maturity: 10}");

        assertThat(Rig.estimates(findings)).allMatch(Rig::covers).allMatch(delta -> Rig.halfWidth(delta) < 0.011);
    }

    @Test
    void theIntervalWidensAndSaysSoWhereTheStoredFrequenciesServeBadly() {
        Findings findings = ask(
                Rig.ideal(LONG_WALK, "{type: expectation, function: x/100}", SURE),
                "{type: expectation, function: cos(x)}");

        assertThat(Rig.estimates(findings)).allMatch(Rig::covers).allMatch(estimate -> Rig.halfWidth(estimate) > 0.5);
        assertThat(findings.warnings())
                .singleElement()
                .asString()
                .contains("estimate[0]", "accuracy asked for is ±0.01");
    }

    @Test
    void aScanOfTheCharacteristicFunctionAnswersEveryOtherQuestion() {
        Rig rig = Rig.ideal(Rig.CHAIN, "{type: characteristic-function, period: 20, order: 10}", SURE);

        Findings findings = ask(
                rig,
                "{type: distribution}, {type: probability, atMost: [4]}, {type: characteristic-function, at: [0.123]}");

        assertThat(Rig.estimates(findings)).allMatch(Rig::covers).allMatch(estimate -> Rig.halfWidth(estimate) < 0.015);
    }

    @Test
    void aScanTooLongForLeastSquaresIsInvertedByFourierTransform() {
        Rig rig = Rig.ideal(
                "{type: independent, steps: 60, values: [0, 1, 9], probabilities: [0.4, 0.3, 0.3]}",
                "{type: characteristic-function, period: 600, order: 300}",
                SURE);

        assertThat(Rig.estimates(ask(rig, "{type: probability, atMost: [150, 180]}")))
                .allMatch(Rig::covers)
                .allMatch(estimate -> Rig.halfWidth(estimate) < 0.01);
    }

    @Test
    void aNegativeFrequencyIsTheConjugateOfAMeasuredOne() {
        Rig rig = Rig.ideal(Rig.CHAIN, "{type: characteristic-function, at: [0.7]}", SURE);

        List<Estimate> parts = Rig.estimates(ask(rig, "{type: characteristic-function, at: [0.7, -0.7]}"));

        assertThat(parts.get(2).value()).isCloseTo(parts.get(0).value(), within(1e-12));
        assertThat(parts.get(3).value()).isCloseTo(-parts.get(1).value(), within(1e-12));
    }

    @Test
    void thePapersCircuitsGiveItsSeriesAtANewStrikeAndAlsoTheTrueDelta() {
        String series = "rate: 0.02, maturity: 10, paperSeries: {period: 100, order: 100}}";
        Rig rig = Rig.ideal(Rig.PAPER_ASSET, "{type: delta, strikes: [110], " + series, SURE);

        List<Estimate> deltas = Rig.estimates(ask(
                rig,
                "{type: delta, strikes: [25], " + series
                        + ", {type: delta, strikes: [25, 110], rate: 0.02, maturity: 10}"));

        assertThat(0.738684).isBetween(deltas.get(0).low(), deltas.get(0).high());
        assertThat(deltas.subList(1, 3)).allMatch(Rig::covers).allMatch(delta -> Rig.halfWidth(delta) < 0.01);
    }

    @Test
    void withoutCountsEveryIntervalIsWhatTheBoundsAllow() {
        Rig rig = Rig.ideal(
                Rig.CHAIN,
                "{type: expectation, function: x}, {type: characteristic-function, at: [1]}, {type: quantile, levels: [0.5]}",
                SURE);

        Findings findings = Estimator.analyse(rig.request(), List.of());

        assertThat(Rig.estimates(findings)).allMatch(Rig::covers);
        // The sum lies between 0 and 18, and tail bounds take a little off that.
        assertThat(Rig.halfWidth(Rig.estimates(findings).get(0))).isBetween(7.0, 9.0);
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("no usable counts"));
    }

    @Test
    void aPartialScanKeepsItsMeasuredPointsAndLeavesTheRestOpen() {
        Rig rig = Rig.ideal(LONG_WALK, "{type: characteristic-function, period: 5000, order: 400}", SURE);

        Findings findings = Estimator.analyse(rig.request(), rig.measure(1, measurement -> measurement.circuit() < 20));

        List<Estimate> parts = Rig.estimates(findings);
        assertThat(parts).hasSize(1602).allMatch(Rig::covers);
        assertThat(parts.subList(0, 20)).allMatch(part -> Rig.halfWidth(part) <= 0.01);
        assertThat(Rig.halfWidth(parts.get(800))).isEqualTo(1);
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("781 of the 801 frequencies"));
    }

    @Test
    void aFunctionThatIsUndefinedWhereTheSumCanFallIsRefusedByField() {
        Rig rig = Rig.ideal(Rig.CHAIN, "{type: distribution}", SURE);

        assertThatThrownBy(() -> ask(rig, "{type: distribution}, {type: expectation, function: 1/(x-3)}"))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContainingAll("estimate[1].function", "at 3.0");
    }

    @Test
    void anOptionThatAProgramPutsOnAnotherProcessIsRefusedRatherThanLeftEmpty() {
        Request walk = Rig.request(Rig.PAPER_WALK, "{type: distribution}", "shots: 100");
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

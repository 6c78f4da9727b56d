package org.phasewalk.stochastic.amplitude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.estimation.Estimate;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.Findings;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.QuantityResult;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.RequestReader;

/** At a confidence of 0.99999, the few hundred intervals here all cover but for a chance under 1%. */
class AmplitudeQuantitiesTest {
    private static final String CANONICAL = "method: canonical, evaluationQubits: 4";
    private static final String ITERATIVE = "method: iterative";
    private static final String ACCURACY = ", accuracy: {error: 0.02, confidence: 0.99999}";
    private static final String WALK =
            "{type: correlated-walk, values: [-1, 1], p: [0.4, 0.8, 0.7], q: [0.6, 0.6, 0.9]}";
    private static final String OF_ANY_SUM =
            "{type: characteristic-function, at: [0, 0.4, -1.1]}, {type: expectation, function: 'sin(x/2)'},"
                    + " {type: distribution}, {type: probability, atMost: [0.5, 2]}, {type: quantile, levels: [0.45]}";

    static Stream<Arguments> requests() {
        List<List<String>> requests = List.of(
                List.of(
                        "{type: independent, steps: 2, start: 1, values: [-1, 0, 2], probabilities: [0.2, 0.5, 0.3]}",
                        OF_ANY_SUM),
                List.of("{type: independent, steps: 3, values: [1], probabilities: [1]}", OF_ANY_SUM),
                List.of(
                        "{type: markov, steps: 3, values: [0, 1], initial: [0.3, 0.7], transitions: [[0.9, 0.1], [0.4, 0.6]]}",
                        OF_ANY_SUM),
                List.of(WALK, OF_ANY_SUM),
                List.of(
                        "{type: state-dependent, steps: 3, values: [-1, 1], probabilities: ['0.4 + s/10', '0.6 - s/10']}",
                        OF_ANY_SUM),
                List.of(
                        "{type: independent, dimensions: 2, steps: 2, values: [[1, 0], [0, 1], [-1, -1]], probabilities: [0.5, 0.3, 0.2]}",
                        "{type: characteristic-function, at: [[0.3, -0.8]]}, {type: expectation, function: 'x1*x2/4'}, {type: distribution}"),
                List.of(
                        "{type: gbm, spot: 1, drift: 0.03, volatility: 0.2, time: 1, steps: 4}",
                        "{type: delta, strikes: [0.9, 1.1], rate: 0.02, maturity: 2}, {type: call, strikes: [1], rate: 0.03}, {type: put, strikes: [1.05], rate: 0.03}"));
        return Stream.of(CANONICAL, ITERATIVE)
                .flatMap(method ->
                        requests.stream().map(request -> Arguments.of(method, request.get(0), request.get(1))));
    }

    /** The second coordinate is 3 times a binomial of 3 draws at 0.4, whose variance is 9 × 0.72. */
    @ParameterizedTest
    @ValueSource(strings = {CANONICAL, ITERATIVE})
    void aRelativeAccuracyAndProjectionsArePlannedFromTheGuess(String method) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(
                "{type: independent, dimensions: 2, steps: 3, values: [[1, 0], [0, 3]], probabilities: [0.6, 0.4]}",
                "{type: variance}",
                method + ", accuracy: {relative: 5%, confidence: 0.99999}");

        Estimate variance = SimulatedCampaign.estimates(
                        Estimator.analyse(campaign.request, campaign.run(1).measurements()))
                .get(1);

        assertThat(campaign.plan.summary().rounds()).isNull();
        assertThat(6.48).isBetween(variance.low(), variance.high());
        assertThat(SimulatedCampaign.halfWidth(variance)).isLessThan(0.075 * 6.48);
    }

    @ParameterizedTest
    @MethodSource("requests")
    void everyProcessAndQuantityIsEstimatedToItsAccuracy(String method, String process, String estimate) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(process, estimate, method + ACCURACY);
        Findings findings = Estimator.analyse(campaign.request, campaign.run(1).measurements());

        assertThat(findings.quantities()).hasSameSizeAs(campaign.request.estimate());
        assertThat(campaign.plan.summary().errorBudget())
                .allSatisfy(budget -> assertThat(budget.halfWidth()).isLessThanOrEqualTo(0.02));
        for (QuantityResult result : findings.quantities()) {
            assertThat(SimulatedCampaign.estimates(result)).isNotEmpty().allMatch(SimulatedCampaign::covers);
            if (!result.type().equals("quantile")) {
                assertThat(SimulatedCampaign.estimates(result))
                        .allMatch(point -> SimulatedCampaign.halfWidth(point) <= 0.02);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CANONICAL, ITERATIVE})
    void thePapersSeriesGivesWhatItGivesBySampling(String method) {
        String delta =
                "{type: delta, strikes: [105, 115], rate: 0.02, maturity: 10, paperSeries: {period: 20, order: 8}}";
        List<Estimate> sampled = SimulatedCampaign.estimates(
                SimulatedCampaign.ideal(SimulatedCampaign.PAPER_ASSET, delta, "shots: 100000000")
                        .run(1));
        List<Estimate> amplified = AmplitudeCampaign.ideal(SimulatedCampaign.PAPER_ASSET, delta, method + ACCURACY)
                .estimates(1);

        for (int strike = 0; strike < 2; strike++) {
            Estimate estimate = amplified.get(strike);
            assertThat(sampled.get(strike).value()).isBetween(estimate.low(), estimate.high());
            assertThat(SimulatedCampaign.halfWidth(estimate)).isLessThanOrEqualTo(0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {CANONICAL, ITERATIVE})
    void storedCountsAnswerANewQuestion(String method) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(WALK, "{type: distribution}", method + ACCURACY);
        Findings findings = Estimator.analyse(
                RequestReader.readAnalysis(
                        Documents.parse(
                                "estimate: [{type: expectation, function: x}, {type: characteristic-function, at: [0.3]}]"
                                        .getBytes(UTF_8)),
                        campaign.request),
                campaign.run(2).measurements());

        assertThat(SimulatedCampaign.estimates(findings))
                .hasSize(3)
                .allMatch(SimulatedCampaign::covers)
                .allMatch(point -> SimulatedCampaign.halfWidth(point) < 0.15);
    }

    @ParameterizedTest
    @ValueSource(strings = {CANONICAL, ITERATIVE})
    void everyPartOfTheCountsGivesAnIntervalThatCovers(String method) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(
                WALK, "{type: distribution}", method + ", accuracy: {error: 0.002, confidence: 0.99999}");
        List<Measurement> all = campaign.run(3).measurements();

        for (int known = 0; known < all.size(); known++) {
            assertThat(campaign.estimates(all.subList(0, known))).allMatch(SimulatedCampaign::covers);
            assertThat(campaign.estimates(all.subList(known, all.size()))).allMatch(SimulatedCampaign::covers);
        }
        assertThat(Estimator.analyse(campaign.request, all.subList(0, 2)).warnings())
                .anyMatch(warning -> warning.contains("where the accuracy asked for is"));
    }
}

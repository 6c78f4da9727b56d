package org.phasewalk.stochastic.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccuracyReaderTest {
    private static final String ASSET =
            "process: {type: gbm, spot: 100, drift: 0, volatility: 0.2, time: 1, steps: 4}\n";

    @Test
    void eachQuantityHasItsOwnAccuracyOrTheRequests() {
        Request request = Requests.read(ASSET + """
                accuracy: {error: 0.02, confidence: 0.99}
                estimate:
                  - {type: mean}
                  - {type: quantile, levels: 0.9}
                  - {type: quantile, levels: 0.9, accuracy: 0.02}
                  - {type: variance, accuracy: {Relative: 3%, error: 1e-4}}
                """);

        assertThat(IntStream.range(0, 4)
                        .mapToObj(position -> request.tolerance(position).orElseThrow()))
                .containsExactly(
                        new Tolerance(0.02, 0, Tolerance.Source.REQUEST, false),
                        new Tolerance(0.02, 0, Tolerance.Source.REQUEST, true),
                        new Tolerance(0.02, 0, Tolerance.Source.QUANTITY, false),
                        new Tolerance(1e-4, 0.03, Tolerance.Source.QUANTITY, false));
        assertThat(request.warnings()).isEmpty();
    }

    @Test
    void aNewAnalysisTakesItsOwnAccuraciesAndLeavesTheOldQuantitiesWarningsBehind() {
        Request original = Requests.read(ASSET + "estimate: {type: probability, atMost: 90}\nshots: 100");

        Request later = RequestReader.readAnalysis(
                Documents.parse(
                        "estimate: [{type: mean}, {type: mean, accuracy: 0.5}]".getBytes(StandardCharsets.UTF_8)),
                original);

        assertThat(original.warnings()).hasSize(1);
        assertThat(later.warnings()).isEmpty();
        assertThat(later.tolerances()).containsOnlyKeys(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: call, strikes: 100, rate: 0} | 1% | accuracy: 1% is read as ±0.01
            {type: mean} | {error: 1%} | accuracy.error: 1% is read as ±0.01
            {type: mean, accuracy: 2%} | 1% | estimate[0].accuracy: 2% is read as ±0.02
            {type: quantile, levels: 0.5} | 1% | not as a share of the quantile
            {type: call, strikes: 100, rate: 0} | 0.01 |
            {type: probability, atMost: 4.6} | 1% |
            {type: expectation, function: x > 4.6 or x < 4} | 1% |
            {type: probability, atLeast: 110} | 0.01 | estimate[0].atLeast: 110 looks like a price
            {type: expectation, function: x, given: 95 < x} | 0.01 | estimate[0].given: 95 looks like a price
            {type: probability, atLeast: 110, of: log-price} | 0.01 |
            {type: expectation, function: 100 * x} | 0.01 |
            {type: expectation, function: 'max(exp(x) - 100, 0)'} | 0.01 |
            """)
    void aLikelyMisreadingIsWarnedOfAndNothingElseIs(String quantity, String accuracy, String warning) {
        List<String> warnings = Requests.read(ASSET + "estimate: [" + quantity + "]\naccuracy: " + accuracy)
                .warnings();

        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0.1000000015, 0.200000003, 0.6999999881]",
                "[0.30000001192, 0.30000001192, 0.40000000596]",
                "[0.166, 0.166, 0.666]",
                "[0.9, 0.09, 0.00995]"
            })
    void probabilitiesInSinglePrecisionOrCutShortAreNormalised(String probabilities) {
        Request request = Requests.read(
                "estimate: {type: mean}\nprocess: {type: independent, steps: 1, values: [0, 1, 2], probabilities: "
                        + probabilities + "}");

        assertThat(request.warnings()).singleElement().asString().contains("normalised to sum to 1");
    }
}

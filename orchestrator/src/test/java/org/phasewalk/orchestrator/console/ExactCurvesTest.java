package org.phasewalk.orchestrator.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;

class ExactCurvesTest {
    private static final String THREE_TOSSES =
            "{type: independent, steps: 3, values: [-1, 1], probabilities: [0.5, 0.5]}";

    @Test
    void theCurveOfThreeTossesIsTheCubeOfTheCosineFromTheLeastFrequencyToTheGreatest() {
        List<ExactCurves.Sample> curve = curve(THREE_TOSSES, "{type: characteristic-function, at: [5, -1, 2]}");

        assertThat(curve.get(0).at()).isEqualTo(-1);
        assertThat(curve.get(curve.size() - 1).at()).isEqualTo(5);
        assertThat(curve).allSatisfy(sample -> {
            assertThat(sample.re()).isCloseTo(Math.pow(Math.cos(sample.at()), 3), within(1e-12));
            assertThat(sample.im()).isCloseTo(0, within(1e-12));
        });
    }

    @Test
    void aDistributionFunctionAndItsInverseClimbInSteps() {
        assertThat(curve(THREE_TOSSES, "{type: probability, atMost: [-2, 2]}").stream()
                        .map(ExactCurves.Sample::re)
                        .distinct())
                .containsExactly(0.125, 0.5, 0.875);
        assertThat(curve(THREE_TOSSES, "{type: quantile, levels: [0.1, 0.9]}").stream()
                        .map(ExactCurves.Sample::re)
                        .distinct())
                .containsExactly(-3.0, -1.0, 1.0, 3.0);
    }

    @Test
    void aCallLessAPutFallsWithTheStrikeOneForOne() {
        String gbm = "{type: gbm, spot: 50, drift: 0, volatility: 0.3, time: 1, steps: 6}";
        List<ExactCurves.Sample> calls = curve(gbm, "{type: call, strikes: [40, 60], rate: 0}");
        List<ExactCurves.Sample> puts = curve(gbm, "{type: put, strikes: [40, 60], rate: 0}");

        int last = calls.size() - 1;
        assertThat((calls.get(0).re() - puts.get(0).re())
                        - (calls.get(last).re() - puts.get(last).re()))
                .isCloseTo(20, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: characteristic-function, at: [0.7]}",
                "{type: characteristic-function, at: [0, 1000]}",
                "{type: characteristic-function, period: 1000, order: 500}",
                "{type: distribution}"
            })
    void thereIsNoCurveThroughOnePointOrTooFastOrAmongDensePointsOrBetweenMasses(String quantity) {
        assertThat(curve(THREE_TOSSES, quantity)).isEmpty();
    }

    private static List<ExactCurves.Sample> curve(String process, String quantity) {
        Request request = RequestReader.read(
                Documents.parse(("process: " + process + "\nestimate: [" + quantity + "]").getBytes(UTF_8)));
        return new ExactCurves(request.process()).of(request.estimate().get(0));
    }
}

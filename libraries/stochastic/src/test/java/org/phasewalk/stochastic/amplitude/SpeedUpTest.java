package org.phasewalk.stochastic.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewalk.stochastic.estimation.Estimate;

/**
 * The slope of log error against log oracle calls, for a Markov chain's characteristic function. Each error is the root
 * mean square of 240, which is known to 5%, so a slope is known to about 0.015.
 */
class SpeedUpTest {
    private static final int SEEDS = 40;

    private static double slope(Stream<String> efforts) {
        List<double[]> points = efforts.map(SpeedUpTest::logCallsAndError).toList();
        double calls = points.stream().mapToDouble(point -> point[0]).average().orElseThrow();
        return points.stream()
                        .mapToDouble(point -> (point[0] - calls) * point[1])
                        .sum()
                / points.stream()
                        .mapToDouble(point -> Math.pow(point[0] - calls, 2))
                        .sum();
    }

    private static double[] logCallsAndError(String effort) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(
                "{type: markov, steps: 3, values: [0, 1], initial: [0.3, 0.7], transitions: [[0.9, 0.1], [0.4, 0.6]]}",
                "{type: characteristic-function, at: [0.5, 1.1, 2.3]}",
                effort);
        double calls = 0;
        double square = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            AmplitudeCampaign.Run run = campaign.run(seed);
            calls += run.oracleCalls() / 6.0 / SEEDS;
            for (Estimate estimate : campaign.estimates(run.measurements())) {
                square += Math.pow(estimate.value() - estimate.exact(), 2) / 6 / SEEDS;
            }
        }
        System.out.printf("%s: %.0f oracle calls an amplitude, error %.2g%n", effort, calls, Math.sqrt(square));
        return new double[] {Math.log(calls), Math.log(square) / 2};
    }

    private static double reported(double slope) {
        System.out.printf("slope %.3f%n", slope);
        return slope;
    }

    private static Stream<String> accuracies(String method) {
        return Stream.of("0.006", "0.002", "0.0006", "0.0002")
                .map(error -> "method: %s, accuracy: {error: %s}".formatted(method, error));
    }

    @Test
    void theErrorOfSamplingFallsAsTheRootOfTheOracleCalls() {
        assertThat(reported(slope(accuracies("pauli")))).isBetween(-0.56, -0.44);
    }

    @Test
    void theErrorOfIterativeEstimationFallsAsTheOracleCalls() {
        assertThat(reported(slope(accuracies("iterative")))).isBetween(-1.1, -0.9);
    }

    @Test
    void theErrorOfCanonicalEstimationFallsAsTheOracleCalls() {
        Stream<String> efforts = IntStream.of(3, 5, 7, 9)
                .mapToObj(qubits -> "method: canonical, shots: 128, evaluationQubits: " + qubits);
        assertThat(reported(slope(efforts))).isBetween(-1.1, -0.9);
    }
}

package org.phasewalk.stochastic.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.stochastic.amplitude.likelihood.Likelihood;
import org.phasewalk.stochastic.amplitude.likelihood.MeanEstimate;
import org.phasewalk.stochastic.estimation.Estimate;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;

/**
 * Intervals claim 95%. If they keep that, fewer than 174 of 200 cover with a chance of 4e-6, and fewer than 30 of 40 with
 * one of 3e-6.
 */
class AmplitudeIntervalsTest {
    private static final String CERTAIN = "{type: independent, steps: 1, values: [1], probabilities: [1]}";

    private static List<List<Estimate>> repeated(AmplitudeCampaign campaign, int seeds) {
        return LongStream.range(0, seeds).mapToObj(campaign::estimates).toList();
    }

    /**
     * φ(v) is exp(iv). At 0 and π the amplitudes are 0, 1 and 1/2; at 0.03 an outcome is rare; π/3 is where the first
     * Grover power turns; and 0.1 puts an eigenphase next to an outcome of phase estimation.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: canonical, evaluationQubits: 4, shots: 100",
                "method: canonical, evaluationQubits: 3, shots: 2",
                "method: canonical, evaluationQubits: 1, shots: 500",
                "method: iterative, accuracy: {error: 0.005}"
            })
    void intervalsCoverAtAmplitudesZeroAHalfAndOneAndAtOtherHardPlaces(String method) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(
                CERTAIN,
                "{type: characteristic-function, at: [0, 3.141592653589793, 0.03, 1.0471975512, 0.1]}",
                method);
        List<List<Estimate>> runs = repeated(campaign, 200);

        for (int point = 0; point < 10; point++) {
            int index = point;
            assertThat(runs.stream()
                            .map(run -> run.get(index))
                            .filter(SimulatedCampaign::covers)
                            .count())
                    .as("point %d", point)
                    .isGreaterThanOrEqualTo(174);
        }
        assertThat(runs.stream()
                        .flatMap(List::stream)
                        .filter(SimulatedCampaign::covers)
                        .count())
                .isGreaterThanOrEqualTo(1870);
        assertThat(runs.stream().flatMap(List::stream)).allMatch(estimate -> estimate.low() < estimate.high());
    }

    /** The sum is nearly always 0, so every X is nearly 1 and all their estimates lean the same way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: canonical, evaluationQubits: 2, shots: 64",
                "method: iterative, accuracy: {error: 0.002}"
            })
    void aSumOfManyAmplitudesIsCoveredThoughTheirBiasesAddUp(String method) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(
                "{type: independent, steps: 2, values: [0, 1, 7, 18], probabilities: [0.9997, 0.0001, 0.0001, 0.0001]}",
                "{type: probability, atMost: [0, 7]}",
                method);
        List<List<Estimate>> runs = repeated(campaign, 40);

        assertThat(campaign.plan.jobs().stream().mapToInt(List::size).sum()).isGreaterThanOrEqualTo(30);
        for (int point = 0; point < 2; point++) {
            int index = point;
            assertThat(runs.stream()
                            .map(run -> run.get(index))
                            .filter(SimulatedCampaign::covers)
                            .count())
                    .isGreaterThanOrEqualTo(30);
        }
    }

    /** The mean of n equal amplitudes has a bias that stays while its deviation falls as 1/√n. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.15, 0.2, 0.6, 1.5707963267948966, 1.7})
    void theAllowanceForBiasHoldsTheMeanOfAThousandEstimates(double angle) {
        double[] probabilities = IdealCounts.phaseProbabilities(angle, 3);
        double error = 0;
        double bias = 0;
        double variance = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Likelihood likelihood = Likelihood.of(3);
            likelihood.add(7, IdealCounts.draw(probabilities, 64, ExecutionStreams.of(seed, 0, 0)));
            MeanEstimate estimate = likelihood.estimate(1.96, false);
            error += estimate.mean() - Math.cos(angle);
            bias += estimate.bias();
            variance += estimate.variance();
        }
        assertThat(Math.abs(error)).isLessThan(bias + 3.5 * Math.sqrt(variance));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.999, 0.97, 0.5})
    void onADeviceTheIntervalWidensByWhatTheGroverStepsLose(double survival) {
        int covered = 0;
        double deviation = 0;
        for (int seed = 0; seed < 40; seed++) {
            double angle = 0.2 + 0.07 * seed;
            Likelihood likelihood = Likelihood.of(0);
            for (int power : List.of(0, 1, 3, 11)) {
                Counts counts = IdealCounts.ofPower(
                        angle, power, Math.pow(survival, 2 * power), 512, ExecutionStreams.of(seed, power, 0));
                likelihood.add(power, counts);
            }
            MeanEstimate estimate = likelihood.estimate(1.96, true);
            covered += Math.abs(estimate.mean() - Math.cos(angle)) <= 1.96 * estimate.deviation() + estimate.bias()
                    ? 1
                    : 0;
            deviation += estimate.deviation() / 40;
        }
        assertThat(covered).isGreaterThanOrEqualTo(30);
        // Against the shots without a Grover step alone: far better while the signal lasts, and never worse.
        assertThat(deviation * Math.sqrt(512)).isLessThan(survival > 0.99 ? 0.25 : 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7})
    void countsThatAreAllNoiseSayNothing(int evaluationQubits) {
        double[] even = new double[1 << evaluationQubits];
        Arrays.fill(even, 1.0 / even.length);
        Likelihood likelihood = Likelihood.of(evaluationQubits);
        likelihood.add(even.length - 1, IdealCounts.draw(even, 1000, ExecutionStreams.of(1, 0, 0)));
        MeanEstimate estimate = likelihood.estimate(1.96, true);

        assertThat(1.96 * estimate.deviation() + estimate.bias()).isGreaterThanOrEqualTo(1 + Math.abs(estimate.mean()));
    }
}

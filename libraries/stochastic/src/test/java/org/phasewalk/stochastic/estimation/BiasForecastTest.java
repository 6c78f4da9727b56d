package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.planning.ExpectedBias;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.Target;
import org.phasewalk.stochastic.planning.internal.DeviceModel;

class BiasForecastTest {
    private static final Calibration HEAVYHEX = SimulatedCampaign.synthetic("heavyhex");
    private static final String ANY_DEFAULT = "{type: expectation, function: 'x > 0'}";

    /** The basic model, at a stated cost for each binding. */
    private record BasicModel(double secondsEach) implements DeviceModel {
        @Override
        public String name() {
            return "basic";
        }

        @Override
        public int draws() {
            return 1;
        }

        @Override
        public double seconds(ParametrisedCircuit circuit) {
            return secondsEach;
        }

        @Override
        public ToDoubleFunction<List<Double>> noisy(ParametrisedCircuit circuit, int draw) {
            return chanceOfOne(Simulator.prepare(circuit, HEAVYHEX.noise()));
        }

        @Override
        public ToDoubleFunction<List<Double>> noiseless(ParametrisedCircuit circuit) {
            return chanceOfOne(Simulator.prepare(circuit, DeviceNoise.NONE));
        }

        private static ToDoubleFunction<List<Double>> chanceOfOne(PreparedCircuit prepared) {
            return values -> prepared.outcomes(values).probabilities().getOrDefault("1", 0.0);
        }
    }

    private static PlanSummary forecast(SimulatedCampaign campaign, double secondsEach) {
        return BiasForecast.add(
                        campaign.request(), new Target(HEAVYHEX, 8192), campaign.plan(), new BasicModel(secondsEach))
                .summary();
    }

    /** The mean error of twenty runs, which has a standard error of about 0.001. */
    private static double measuredBias(SimulatedCampaign campaign) {
        return Math.abs(LongStream.range(0, 20)
                .mapToObj(
                        seed -> SimulatedCampaign.estimates(campaign.run(seed)).get(0))
                .mapToDouble(estimate -> estimate.value() - (1 - Math.pow(0.99, 10)))
                .average()
                .orElseThrow());
    }

    @Test
    void theForecastIsTheErrorThatRunsThenShowAndSaysThatItExceedsTheAccuracy() {
        SimulatedCampaign campaign =
                SimulatedCampaign.on(HEAVYHEX, RealisticCampaign.RARE_DEFAULT, ANY_DEFAULT, "accuracy: 0.01");

        PlanSummary plan = forecast(campaign, 1e-4);

        assertThat(plan.expectedBias()).singleElement().satisfies(expected -> {
            assertThat(expected.bias()).isCloseTo(measuredBias(campaign), within(0.003));
            assertThat(expected.rough()).isFalse();
        });
        assertThat(plan.warnings())
                .anyMatch(warning -> warning.matches("estimate\\[0]: .* exceeds the accuracy of ±0.010.*"));
        assertThat(plan.shots()).isEqualTo(campaign.plan().summary().shots());
    }

    @Test
    void zneIsAdvisedWhereRunsWithItErrLess() {
        SimulatedCampaign plain =
                SimulatedCampaign.on(HEAVYHEX, RealisticCampaign.RARE_DEFAULT, ANY_DEFAULT, "accuracy: 0.01");
        SimulatedCampaign extrapolated = SimulatedCampaign.on(
                HEAVYHEX, RealisticCampaign.RARE_DEFAULT, ANY_DEFAULT, "accuracy: 0.01, mitigation: [reference, zne]");

        assertThat(measuredBias(extrapolated)).isLessThan(measuredBias(plain) / 2);
        assertThat(forecast(plain, 1e-4).warnings()).anyMatch(warning -> warning.contains("adding zne would pay"));
        assertThat(forecast(extrapolated, 1e-4).warnings()).noneMatch(warning -> warning.contains("zne"));
    }

    @Test
    void aBiasWithinTheAccuracyIsGivenWithoutAWarning() {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                HEAVYHEX, SimulatedCampaign.PAPER_WALK, RealisticCampaign.harmonics(20), "accuracy: 0.02");

        PlanSummary plan = forecast(campaign, 1e-4);

        assertThat(plan.expectedBias().get(0).bias()).isStrictlyBetween(0.0, 0.02);
        assertThat(plan.warnings()).isEqualTo(campaign.plan().summary().warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.035, Double.POSITIVE_INFINITY})
    void circuitsThatCostTooMuchToSimulateGetARoughForecastOfTheRightSize(double secondsEach) {
        SimulatedCampaign campaign =
                SimulatedCampaign.on(HEAVYHEX, RealisticCampaign.RARE_DEFAULT, ANY_DEFAULT, "accuracy: 0.01");
        double measured = measuredBias(campaign);

        ExpectedBias expected = forecast(campaign, secondsEach).expectedBias().get(0);

        assertThat(expected.rough()).isTrue();
        assertThat(expected.bias()).isBetween(measured / 3, 3 * measured);
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;

/**
 * Holds the default settings to their targets under the realistic noise model, at 32,768 shots. It prints the figures
 * that docs/mitigation.md gives. Exact values come from enumerating paths, which shares nothing with the circuits.
 */
@Tag("slow")
class DeviceTargetsTest {
    private static final int DRAWS = Integer.getInteger("phasewalk.draws", 5);
    private static final String SHOTS = "shots: 32768";

    /** The estimates of one request over several draws of the hidden figures. */
    private record Trial(List<Estimate> estimates) {
        static Trial of(Calibration calibration, String process, String estimate, String rest, double severity) {
            Trial trial = new Trial(LongStream.rangeClosed(1, DRAWS)
                    .parallel()
                    .mapToObj(seed -> new RealisticCampaign(calibration, process, estimate, rest, seed).run(severity))
                    .flatMap(findings -> SimulatedCampaign.estimates(findings).stream())
                    .toList());
            System.out.printf(
                    Locale.ROOT,
                    "%s, severity %.0f, %.60s: RMS error of a part %.4f, of a pair %.4f, covers %.3f, half-width %.4f, at most %.4f%n",
                    calibration.device().name(),
                    severity,
                    process,
                    trial.error(),
                    Math.sqrt(2) * trial.error(),
                    trial.coverage(),
                    trial.halfWidths().getAverage(),
                    trial.halfWidths().getMax());
            return trial;
        }

        double error() {
            return Math.sqrt(estimates.stream()
                    .mapToDouble(estimate -> Math.pow(estimate.value() - estimate.exact(), 2))
                    .average()
                    .orElseThrow());
        }

        double coverage() {
            return (double) estimates.stream().filter(SimulatedCampaign::covers).count() / estimates.size();
        }

        DoubleSummaryStatistics halfWidths() {
            return estimates.stream().mapToDouble(SimulatedCampaign::halfWidth).summaryStatistics();
        }
    }

    static Stream<Arguments> targets() {
        return Stream.of(
                Arguments.of("ibm_fez", SimulatedCampaign.PAPER_WALK, 20, 0.015),
                Arguments.of("ibm_fez", RealisticCampaign.BINARY_CHAIN.formatted(4), 20, 0.02),
                Arguments.of("ibm_fez", RealisticCampaign.BINARY_CHAIN.formatted(12), 60, 0.03),
                Arguments.of("ibm_fez", RealisticCampaign.THREE_STATES, 20, 0.09),
                Arguments.of("ibm_sherbrooke", SimulatedCampaign.PAPER_WALK, 20, 0.02),
                Arguments.of("ibm_sherbrooke", RealisticCampaign.BINARY_CHAIN.formatted(4), 20, 0.1),
                Arguments.of("ibm_sherbrooke", RealisticCampaign.BINARY_CHAIN.formatted(12), 60, 0.06),
                Arguments.of("ibm_sherbrooke", RealisticCampaign.THREE_STATES, 20, 0.25));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void phiIsWithinItsTargetAndItsIntervalsCover(String device, String process, int period, double target) {
        Trial trial = Trial.of(SimulatedCampaign.real(device), process, RealisticCampaign.harmonics(period), SHOTS, 1);

        assertThat(Math.sqrt(2) * trial.error()).isLessThan(target);
        assertThat(trial.coverage()).isGreaterThanOrEqualTo(0.9);
        assertThat(trial.halfWidths().getMax()).isLessThan(3 * target);
    }

    @ParameterizedTest
    @MethodSource("targets")
    void intervalsCoverOnADeviceTwiceAsBad(String device, String process, int period) {
        Trial trial = Trial.of(SimulatedCampaign.real(device), process, RealisticCampaign.harmonics(period), SHOTS, 2);

        assertThat(trial.coverage()).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"ibm_fez, 1", "ibm_fez, 2", "ibm_sherbrooke, 1", "ibm_sherbrooke, 2"})
    void intervalsCoverOnTiles(String device, double severity) {
        Trial trial = Trial.of(
                SimulatedCampaign.real(device),
                SimulatedCampaign.PAPER_WALK,
                RealisticCampaign.harmonics(20),
                SHOTS + ", tiles: auto",
                severity);

        assertThat(trial.coverage()).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"ibm_fez, 1", "ibm_fez, 2", "ibm_sherbrooke, 1", "ibm_sherbrooke, 2"})
    void theTwelveDeltasAreCovered(String device, double severity) {
        Trial trial = Trial.of(
                SimulatedCampaign.real(device),
                SimulatedCampaign.PAPER_ASSET,
                SimulatedCampaign.PAPER_DELTA,
                SHOTS,
                severity);

        assertThat(trial.coverage()).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void aRareDefaultIsCovered(double severity) {
        Trial trial = Trial.of(
                SimulatedCampaign.synthetic("heavyhex"),
                RealisticCampaign.RARE_DEFAULT,
                "{type: expectation, function: 'x > 0'}",
                SHOTS,
                severity);

        assertThat(trial.estimates())
                .allSatisfy(estimate -> assertThat(estimate.exact()).isCloseTo(1 - Math.pow(0.99, 10), within(1e-12)));
        assertThat(trial.coverage()).isGreaterThanOrEqualTo(0.9);
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.Counts;

class CheckedIntervalsTest {
    private static final Calibration HEAVYHEX = SimulatedCampaign.synthetic("heavyhex");
    private static final String ANY_DEFAULT = "{type: expectation, function: 'x > 0'}";
    private static final double TEN_YEARS = 1 - Math.pow(0.99, 10);

    private static SimulatedCampaign rareDefault(String estimate, String rest) {
        return SimulatedCampaign.on(HEAVYHEX, RealisticCampaign.RARE_DEFAULT, estimate, rest);
    }

    private static Findings withoutChecks(SimulatedCampaign campaign, long seed) {
        return Estimator.analyse(
                campaign.request(),
                campaign.measure(seed, each -> each.purpose().check() == null));
    }

    @Test
    void aRareDefaultThatTheDeviceInflatesIsCoveredAndBlamedOnTheDevice() {
        for (int seed = 1; seed <= 5; seed++) {
            SimulatedCampaign campaign = rareDefault(ANY_DEFAULT, "seed: " + seed);
            Findings findings = campaign.run(seed);
            Estimate checked = SimulatedCampaign.estimates(findings).get(0);

            assertThat(SimulatedCampaign.estimates(withoutChecks(campaign, seed))
                            .get(0)
                            .low())
                    .isGreaterThan(TEN_YEARS);
            assertThat(TEN_YEARS).isBetween(checked.low(), checked.high());
            assertThat(findings.limitedBy()).isEqualTo("device");
            assertThat(findings.warnings()).anyMatch(warning -> warning.contains("the device limits this answer"));
        }
    }

    @Test
    void checksWidenEveryQuantityByItsBiasAndShiftNone() {
        SimulatedCampaign campaign = rareDefault(
                ANY_DEFAULT
                        + ", {type: mean}, {type: variance}, {type: distribution}, {type: probability, atMost: [0, 3]},"
                        + " {type: quantile, levels: [0.9]}, {type: characteristic-function, at: [0.5]}",
                "shots: 20000");

        Findings unchecked = withoutChecks(campaign, 2);
        Findings findings = campaign.run(2);
        List<Estimate> narrow = SimulatedCampaign.estimates(unchecked);
        List<Estimate> wide = SimulatedCampaign.estimates(findings);

        assertThat(unchecked.limitedBy()).isNull();
        assertThat(unchecked.warnings())
                .anyMatch(warning -> warning.contains("cannot cover the device's remaining bias"));
        assertThat(narrow).extracting(Estimate::bias).containsOnlyNulls();
        assertThat(findings.quantities())
                .allSatisfy(quantity ->
                        assertThat(SimulatedCampaign.estimates(quantity)).anyMatch(estimate -> estimate.bias() > 0));
        for (int index = 0; index < wide.size(); index++) {
            assertThat(wide.get(index).value()).isEqualTo(narrow.get(index).value());
            assertThat(wide.get(index).low())
                    .isLessThanOrEqualTo(narrow.get(index).low());
            assertThat(wide.get(index).high())
                    .isGreaterThanOrEqualTo(narrow.get(index).high());
            assertThat(SimulatedCampaign.halfWidth(wide.get(index)) - SimulatedCampaign.halfWidth(narrow.get(index)))
                    .isCloseTo(wide.get(index).bias(), within(1e-12));
        }
    }

    @Test
    void onADeviceWithoutBiasTheShotsAreWhatLimits() {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                        HEAVYHEX, SimulatedCampaign.PAPER_WALK, RealisticCampaign.harmonics(20), "shots: 4096")
                .under(HEAVYHEX, DeviceNoise.NONE);

        assertThat(LongStream.range(0, 20).mapToObj(campaign::run))
                .extracting(Findings::limitedBy)
                .containsOnly("shots");
    }

    @Test
    void twirlsThatDisagreeWidenTheInterval() {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                HEAVYHEX,
                SimulatedCampaign.PAPER_WALK,
                "{type: characteristic-function, at: [1]}",
                "shots: 32768, suppression: [twirling], check: false, mitigation: []");

        // Eight blocks whose means are ±0.25 by turns have a standard error of 0.25/√7.
        assertThat(halfWidth(campaign, 0)).isCloseTo(1.96 / Math.sqrt(32768), within(1e-4));
        assertThat(halfWidth(campaign, 64)).isBetween(1.96 * 0.25 / Math.sqrt(7), 2.4 * 0.25 / Math.sqrt(7));
    }

    /** The half-width when blocks of twirls read so many more, and so many fewer, ones than half of their 512 shots. */
    private static double halfWidth(SimulatedCampaign campaign, long excess) {
        List<Measurement> counts = campaign
                .measure(1, each -> each.purpose().role().equals("experiment"))
                .stream()
                .map(each -> {
                    long ones = 256 + (each.purpose().twirl() / 8 % 2 == 0 ? excess : -excess);
                    return new Measurement(
                            each.circuit(),
                            each.purpose(),
                            each.conditions(),
                            new Counts(Map.of("0", 512 - ones, "1", ones)));
                })
                .toList();
        return SimulatedCampaign.halfWidth(SimulatedCampaign.estimates(Estimator.analyse(campaign.request(), counts))
                .get(0));
    }

    @Test
    void underTheRealisticModelTheDefaultsCoverWhereBareCircuitsMiss() {
        // Nine tenths of 40 intervals that cover 95% of the time are within a standard deviation and a half.
        assertThat(coverage("")).isGreaterThanOrEqualTo(0.9);
        assertThat(coverage(", suppression: [], check: false")).isLessThan(0.6);
    }

    private static double coverage(String rest) {
        return LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> new RealisticCampaign(
                                SimulatedCampaign.synthetic("bowtie"),
                                RealisticCampaign.BINARY_CHAIN.formatted(4),
                                RealisticCampaign.harmonics(20),
                                "shots: 8192" + rest,
                                seed)
                        .run(1))
                .flatMap(findings -> SimulatedCampaign.estimates(findings).stream())
                .mapToInt(estimate -> SimulatedCampaign.covers(estimate) ? 1 : 0)
                .average()
                .orElseThrow();
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.stochastic.planning.Purpose;
import org.phasewalk.stochastic.request.Request;

/** How the counts of tiles and of devices are combined. Most counts here are drawn from a formula, with no simulator. */
class TilesTest {
    private static final double FREQUENCY = 0.6;

    /** Two fair steps of ±1. */
    private static final double TRUTH = Math.pow(Math.cos(FREQUENCY), 2);

    private static final int SHOTS = 4000;
    private static final Request REQUEST = SimulatedCampaign.request(
            "{type: independent, steps: 2, values: [-1, 1], probabilities: [0.5, 0.5]}",
            "{type: characteristic-function, at: [" + FREQUENCY + "]}",
            "backend: 'ibm:a', shots: 1000");

    @Test
    void aTileThatHasLostMostOfItsSignalDoesNoHarm() {
        Random random = new Random(1);
        List<Measurement> good = tiles(random, 8, tile -> 0);
        List<Measurement> all = new ArrayList<>(good);
        all.addAll(tile(random, "a", 8, 0.1, 0));

        assertThat(real(all).value()).isCloseTo(real(good).value(), within(0.001));
        assertThat(SimulatedCampaign.halfWidth(real(all))).isLessThan(1.1 * SimulatedCampaign.halfWidth(real(good)));
    }

    @Test
    void aTileThatIsWrongInAWayItsReferenceCannotSeeIsLeftOutAndNamed() {
        List<Measurement> counts = tiles(new Random(2), 8, tile -> tile == 5 ? -0.4 : 0);

        // Seven tiles have a standard deviation of 0.006, and the eighth would move the mean by 0.05.
        assertThat(real(counts).value()).isCloseTo(TRUTH, within(0.02));
        assertThat(Estimator.analyse(REQUEST, counts).warnings())
                .contains("tiles: tile 5 of a is far from the other tiles, so its counts are left out.");
    }

    /** Shot noise alone would cover about a third of the time. Over 300 seeds, 91% is three standard errors below 95%. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.06})
    void intervalsCoverWhetherOrNotTheTilesDisagree(double scatter) {
        Random random = new Random(3);
        List<Findings> runs = Stream.generate(() ->
                        Estimator.analyse(REQUEST, tiles(random, 12, tile -> scatter * random.nextGaussian())))
                .limit(300)
                .toList();
        List<Estimate> estimates = runs.stream().map(TilesTest::real).toList();

        assertThat(estimates.stream()
                        .filter(estimate -> estimate.low() <= TRUTH && TRUTH <= estimate.high())
                        .count())
                .isGreaterThan(272);
        assertThat(estimates.stream()
                        .mapToDouble(SimulatedCampaign::halfWidth)
                        .average()
                        .orElseThrow())
                .isLessThan(2.6 * Math.hypot(scatter, 0.017) / Math.sqrt(12));
        if (scatter == 0) {
            assertThat(runs).noneMatch(run -> run.warnings().toString().contains("far from"));
        }
    }

    @Test
    void devicesThatDisagreeAreWarnedOfAndWidenTheCombinedInterval() {
        Random random = new Random(4);
        List<Measurement> counts = new ArrayList<>(tile(random, "a", 0, 0.9, 0));
        counts.addAll(tile(random, "b", 0, 0.9, -0.2));

        DeviceComparison comparison = DeviceComparison.of(REQUEST, counts);

        assertThat(real(comparison.answers().get("a")).value()).isCloseTo(TRUTH, within(0.05));
        assertThat(real(comparison.answers().get("b")).value()).isCloseTo(TRUTH - 0.2, within(0.05));
        assertThat(comparison.warnings())
                .singleElement()
                .asString()
                .contains("a and b disagree", "At least one of their intervals misses");
        assertThat(TRUTH).isBetween(real(counts).low(), real(counts).high());
    }

    /** The chance of a false alarm is 1% a run, so more than 6 in 200 would happen less than once in 200 seeds. */
    @Test
    void devicesThatAgreeAreSeldomWarnedOf() {
        Random random = new Random(5);

        assertThat(Stream.generate(() -> DeviceComparison.of(
                                REQUEST,
                                Stream.of("a", "b")
                                        .flatMap(device -> tile(random, device, 0, 0.9, 0).stream())
                                        .toList()))
                        .limit(200)
                        .filter(comparison -> !comparison.warnings().isEmpty())
                        .count())
                .isLessThanOrEqualTo(6);
    }

    @Test
    void aCampaignInRoundsOnTilesReachesItsAccuracyWithinItsPaidShots() {
        RealisticCampaign campaign = new RealisticCampaign(
                SimulatedCampaign.synthetic("heavyhex"),
                SimulatedCampaign.PAPER_WALK,
                "{type: variance}",
                "accuracy: {relative: 0.1}, tiles: 6, check: false",
                1);
        List<Measurement> counts = campaign.measure(0);
        Estimate variance = SimulatedCampaign.estimates(Estimator.analyse(campaign.request(), counts))
                .get(0);

        assertThat(counts).anyMatch(measurement -> measurement.purpose().round() > 0);
        assertThat(counts.stream()
                                .mapToLong(measurement -> measurement.counts().shots())
                                .sum()
                        / 6)
                .isLessThanOrEqualTo(campaign.plan().summary().shots());
        assertThat(variance.value()).isCloseTo(variance.exact(), withinPercentage(15));
    }

    private static List<Measurement> tiles(Random random, int count, IntToDoubleFunction bias) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(tile -> tile(random, "a", tile, 0.9, bias.applyAsDouble(tile)).stream())
                .toList();
    }

    /** A tile that keeps this share of its signal, and whose experiment alone is off by so much. */
    private static List<Measurement> tile(Random random, String device, int tile, double gain, double bias) {
        Conditions conditions = new Conditions(device, Instant.EPOCH, 0, 0, 0, device, tile);
        List<Measurement> counts = new ArrayList<>();
        for (Purpose.Axis axis : Purpose.Axis.values()) {
            double onX = axis == Purpose.Axis.X ? gain : 0;
            counts.add(draw(
                    random,
                    new Purpose(Purpose.Kind.NAMED, List.of(FREQUENCY), 0, axis, false),
                    conditions,
                    onX * (TRUTH + bias)));
            counts.add(draw(random, new Purpose(Purpose.Kind.REFERENCE, List.of(), 0, axis, false), conditions, onX));
            counts.add(draw(
                    random, new Purpose(Purpose.Kind.REFERENCE, List.of(), Math.PI, axis, false), conditions, -onX));
        }
        return counts;
    }

    private static Measurement draw(Random random, Purpose purpose, Conditions conditions, double mean) {
        long zeros =
                Math.round(SHOTS * (1 + mean) / 2 + random.nextGaussian() * Math.sqrt(SHOTS * (1 - mean * mean)) / 2);
        return new Measurement(0, purpose, conditions, new Counts(Map.of("0", zeros, "1", SHOTS - zeros)));
    }

    private static Estimate real(List<Measurement> counts) {
        return real(Estimator.analyse(REQUEST, counts));
    }

    private static Estimate real(Findings findings) {
        return SimulatedCampaign.estimates(findings).get(0);
    }
}

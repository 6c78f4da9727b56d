package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.Purpose;

class MitigationTest {
    private static final Calibration BEFORE = SimulatedCampaign.synthetic("bowtie");
    private static final Calibration AFTER = CalibrationReader.read(SyntheticDevices.drifted(
            SimulatedCampaign.snapshot("bowtie"), 1, BEFORE.calibratedAt().plus(Duration.ofDays(1))));
    private static final String SHORT_SCAN = "{type: characteristic-function, period: 20, order: 5}";
    /** With a million shots a circuit, shot noise is below 0.003 after any correction here. */
    private static final SimulatedCampaign PRECISE = SimulatedCampaign.on(
            BEFORE, SimulatedCampaign.PAPER_WALK, SHORT_SCAN, "shots: 1000000, mitigation: [reference, zne]");

    private static final SimulatedCampaign EARLY =
            PRECISE.under(BEFORE, ReadoutOnlyNoise.misreading(BEFORE, 0.01, 0.03));
    private static final SimulatedCampaign LATE = PRECISE.under(AFTER, ReadoutOnlyNoise.misreading(AFTER, 0.25, 0.1));

    private static double error(SimulatedCampaign campaign, String mitigation, List<Measurement> measurements) {
        return Deviation.of(campaign.asking("mitigation: " + mitigation), measurements)
                .mitigated();
    }

    private static List<Measurement> changing(Predicate<Measurement> early, Predicate<Measurement> late) {
        return Stream.concat(EARLY.measure(1, early).stream(), LATE.measure(2, late).stream())
                .toList();
    }

    private static boolean corrects(Measurement measurement) {
        return measurement.purpose().kind() != Purpose.Kind.NAMED;
    }

    @Test
    void thePapersWalkOnIbmqx2MeetsItsTargets() {
        assertTargets(SimulatedCampaign.real("ibmqx2"));
    }

    @Test
    void thePapersWalkOnTheSyntheticBowtieMeetsTheSameTargets() {
        assertTargets(BEFORE);
    }

    private static void assertTargets(Calibration calibration) {
        SimulatedCampaign campaign = SimulatedCampaign.on(
                calibration,
                SimulatedCampaign.PAPER_WALK,
                PaperExperimentsTest.SCAN,
                "shots: 32768, mitigation: [reference, zne]");
        for (long seed = 1; seed <= 5; seed++) {
            List<Measurement> counts = campaign.measure(seed);
            assertThat(error(campaign, "[]", counts))
                    .isGreaterThan(0.05)
                    .isGreaterThan(error(campaign, "[readout]", counts));
            assertThat(error(campaign, "[readout, zne]", counts)).isLessThan(error(campaign, "[readout]", counts));
            assertThat(error(campaign, "[reference]", counts)).isLessThanOrEqualTo(0.045);
            assertThat(error(campaign, "[reference, zne]", counts)).isLessThanOrEqualTo(0.03);
        }
    }

    @Test
    void eachPartOfACampaignIsCorrectedUnderItsOwnCalibration() {
        List<Measurement> counts =
                changing(one -> corrects(one) || one.circuit() < 20, one -> corrects(one) || one.circuit() >= 20);
        Conditions first = counts.get(0).conditions();
        List<Measurement> confused = counts.stream()
                .map(one -> new Measurement(one.circuit(), one.purpose(), first, one.counts()))
                .toList();

        for (String mitigation : List.of("[readout]", "[reference]", "[reference, zne]")) {
            assertThat(error(PRECISE, mitigation, counts)).as(mitigation).isLessThan(0.006);
            assertThat(error(PRECISE, mitigation, confused)).as(mitigation).isGreaterThan(0.05);
        }
    }

    @Test
    void theXAndYOfOneFrequencyMayRunUnderDifferentCalibrations() {
        List<Measurement> counts = changing(
                one -> corrects(one) || one.purpose().axis() == Purpose.Axis.X,
                one -> corrects(one) || one.purpose().axis() == Purpose.Axis.Y);

        assertThat(error(PRECISE, "[reference, zne]", counts)).isLessThan(0.006);
    }

    @Test
    void aCircuitThatRanUnderBothCalibrationsGainsFromBoth() {
        List<Estimate> both =
                SimulatedCampaign.estimates(Estimator.analyse(PRECISE.request(), changing(one -> true, one -> true)));
        List<Estimate> early = SimulatedCampaign.estimates(EARLY.run(1));

        assertThat(both).allSatisfy(part -> assertThat(part.value()).isCloseTo(part.exact(), within(0.008)));
        assertThat(SimulatedCampaign.halfWidth(both.get(0))).isLessThan(SimulatedCampaign.halfWidth(early.get(0)));
    }

    @Test
    void countsWithoutMitigationCircuitsOfTheirOwnAreLeftOutWithAWarning() {
        Findings findings = Estimator.analyse(PRECISE.request(), changing(one -> true, one -> !corrects(one)));

        assertThat(findings.quantities()).isEqualTo(EARLY.run(1).quantities());
        assertThat(findings.warnings())
                .anyMatch(warning -> warning.contains(AFTER.calibratedAt() + " the reference circuits did not run"));
    }

    @Test
    void theReferenceUndoesARotationOfThePhase() {
        SimulatedCampaign campaign =
                SimulatedCampaign.on(BEFORE, SimulatedCampaign.PAPER_WALK, SHORT_SCAN, "shots: 1000000, check: false");
        List<Measurement> ideal = campaign.under(BEFORE, ReadoutOnlyNoise.misreading(BEFORE, 0, 0))
                .measure(1, one -> one.purpose().kind() != Purpose.Kind.READOUT);

        List<Measurement> rotated =
                ideal.stream().map(one -> rotated(one, ideal)).toList();

        assertThat(error(campaign, "[]", rotated)).isGreaterThan(0.15);
        assertThat(error(campaign, "[reference]", rotated)).isLessThan(0.006);
    }

    /** Multiplies X + iY by 0.8·exp(0.5i) and adds an offset. */
    private static Measurement rotated(Measurement measurement, List<Measurement> all) {
        Purpose purpose = measurement.purpose();
        Purpose partner = new Purpose(
                purpose.kind(),
                purpose.frequency(),
                purpose.shift(),
                Purpose.Axis.values()[1 - purpose.axis().ordinal()],
                false);
        double other = mean(all.stream()
                .filter(one -> one.purpose().equals(partner))
                .findFirst()
                .orElseThrow());
        double mean = 0.05
                + 0.8
                        * (Math.cos(0.5) * mean(measurement)
                                + Math.sin(0.5) * (purpose.axis() == Purpose.Axis.X ? -other : other));
        long zeros = Math.round(500_000 * (1 + mean));
        return new Measurement(
                measurement.circuit(),
                purpose,
                measurement.conditions(),
                new Counts(Map.of("0", zeros, "1", 1_000_000 - zeros)));
    }

    private static double mean(Measurement measurement) {
        return 2.0
                        * (double) measurement.counts().of("0")
                        / (double) measurement.counts().shots()
                - 1;
    }

    @Test
    void aSingularCorrectionGivesAWarningAndOpenIntervals() {
        List<Measurement> counts = PRECISE.under(BEFORE, ReadoutOnlyNoise.misreading(BEFORE, 0.5, 0.5))
                .measure(1);
        Conditions coin = new Conditions("coin", BEFORE.calibratedAt(), 0, 0.5, 0.5);
        List<Measurement> reported = counts.stream()
                .map(one -> new Measurement(one.circuit(), one.purpose(), coin, one.counts()))
                .toList();

        for (String mitigation : List.of("[readout]", "[reported-readout]", "[reference]", "[reference, zne]")) {
            Findings findings = Estimator.analyse(PRECISE.asking("mitigation: " + mitigation), reported);
            assertThat(findings.warnings()).anyMatch(warning -> warning.contains("is singular"));
            assertThat(SimulatedCampaign.estimates(findings))
                    .allMatch(SimulatedCampaign::covers)
                    .allMatch(part -> Math.abs(part.value()) <= 1);
        }
        assertThat(Deviation.of(PRECISE.request(), reported).mitigated()).isNull();
    }

    @Test
    void aNearlySingularCorrectionGivesAWarningAndWideIntervals() {
        Findings findings = PRECISE.under(BEFORE, ReadoutOnlyNoise.misreading(BEFORE, 0.48, 0.49))
                .run(1);

        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("nearly singular"));
        assertThat(SimulatedCampaign.halfWidth(
                        SimulatedCampaign.estimates(findings).get(0)))
                .isBetween(0.05, 0.3);
    }

    @Test
    void readoutAndReferenceCanBeAppliedLaterButZneSaysThatItsCircuitsWereNotRun() {
        SimulatedCampaign raw = SimulatedCampaign.on(
                BEFORE, SimulatedCampaign.PAPER_WALK, SHORT_SCAN, "accuracy: {error: 0.005}, mitigation: []");
        List<Measurement> counts = raw.measure(1);

        assertThat(error(raw, "[reference]", counts)).isLessThan(error(raw, "[readout]", counts));
        assertThat(error(raw, "[readout]", counts)).isLessThan(error(raw, "[]", counts));
        assertThatThrownBy(() -> Estimator.analyse(raw.asking("mitigation: [zne]"), counts))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContainingAll("mitigation", "zne were not run");
    }

    @Test
    void twoReadoutCorrectionsAreRefusedByName() {
        assertThatThrownBy(() -> SimulatedCampaign.on(
                        BEFORE, SimulatedCampaign.PAPER_WALK, SHORT_SCAN, "mitigation: [readout, reported-readout]"))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("readout and reported-readout");
    }

    @Test
    void anUncheckedResultSaysWhatItsIntervalsCannotCoverAndAnIdealOneAppliesNothing() {
        Findings ideal = SimulatedCampaign.ideal(
                        SimulatedCampaign.PAPER_WALK, SHORT_SCAN, "mitigation: [reference, zne]")
                .run(1);

        assertThat(Estimator.analyse(
                                PRECISE.request(),
                                PRECISE.measure(1, one -> one.purpose().check() == null))
                        .warnings())
                .singleElement()
                .asString()
                .contains("cannot cover the device's remaining bias");
        assertThat(ideal.mitigation()).isEmpty();
        assertThat(ideal.warnings()).singleElement().asString().contains("reference, zne not applied");
    }

    @Test
    void aReplayExplainsTheErrorThatItsModelHasAndNoMore() {
        ReplayComparison faithful = ReplayComparison.of(PRECISE.request(), PRECISE.measure(1), PRECISE.measure(2));
        ReplayComparison poor = ReplayComparison.of(PRECISE.request(), LATE.measure(1), EARLY.measure(2));
        SimulatedCampaign flawless = PRECISE.under(BEFORE, ReadoutOnlyNoise.misreading(BEFORE, 0, 0));

        assertThat(faithful.explained()).isGreaterThan(0.99);
        assertThat(faithful.modelError()).isCloseTo(faithful.observedError(), within(0.002));
        assertThat(poor.explained()).isLessThan(0.2);
        assertThat(ReplayComparison.of(PRECISE.request(), flawless.measure(1), flawless.measure(2))
                        .explained())
                .isNull();
        assertThat(ReplayComparison.of(PRECISE.request(), PRECISE.measure(1), List.of())
                        .observedError())
                .isNull();
    }
}

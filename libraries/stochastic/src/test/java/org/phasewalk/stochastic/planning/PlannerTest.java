package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

class PlannerTest {
    private static final Calibration BOWTIE = SimulatedCampaign.synthetic("bowtie");
    private static final String ONE_FREQUENCY = "{type: characteristic-function, at: [1]}";

    private static Plan plan(String estimate, String rest) {
        return SimulatedCampaign.plan(
                SimulatedCampaign.request(SimulatedCampaign.PAPER_ASSET, estimate, rest),
                rest.contains("bowtie") ? BOWTIE : null);
    }

    private static List<PlannedCircuit> circuits(Plan plan) {
        return plan.jobs().stream().flatMap(List::stream).toList();
    }

    @Test
    void theSummaryAddsUpTheJobsWhoseCircuitsAreNumberedInOrder() {
        Plan plan = plan(
                "{type: characteristic-function, period: 1, order: 600}",
                "backend: 'sim:bowtie', shots: 20001, mitigation: [reference, zne], check: false");

        List<PlannedCircuit> circuits = circuits(plan);
        assertThat(circuits.stream().map(PlannedCircuit::id).toList())
                .isEqualTo(IntStream.range(0, plan.summary().circuits()).boxed().toList());
        assertThat(circuits).allMatch(circuit -> circuit.shots() == 20_001);
        assertThat(plan.summary().shots()).isEqualTo(20_001L * circuits.size());
        assertThat(plan.summary().executions()).isEqualTo(3 * circuits.size());
        assertThat(plan.summary().qpuSeconds()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"shots: 100, mitigation: []", "accuracy: {error: 0.02}, mitigation: [readout]", "shots: 100"})
    void everyNoisyJobCarriesItsOwnReadoutAndReferenceCircuits(String rest) {
        Plan plan = plan("{type: characteristic-function, period: 1, order: 600}", "backend: 'sim:bowtie', " + rest);

        assertThat(plan.jobs())
                .hasSizeGreaterThan(2)
                .allSatisfy(job -> assertThat(job.stream()
                                .map(circuit -> circuit.purpose().role())
                                .distinct())
                        .containsExactly("experiment", "reference", "readout", "check"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shots: 32768",
                "shots: 20001",
                "shots: 10007",
                "shots: 7",
                "accuracy: {error: 0.0005}",
                "accuracy: {error: 0.1}, mitigation: [reference, zne]"
            })
    void onHardwareEveryCircuitIsWholeExecutionsAndEveryJobFitsOneProviderJob(String effort) {
        Plan plan = plan(SimulatedCampaign.PAPER_DELTA + ", " + ONE_FREQUENCY, "backend: 'ibm:bowtie', " + effort);

        assertThat(plan.shotsPerExecution())
                .isLessThanOrEqualTo(
                        Math.min(ShotSplit.DEFAULT_LIMIT, BOWTIE.device().maxShots()));
        assertThat(circuits(plan)).allMatch(circuit -> circuit.shots() % plan.shotsPerExecution() == 0);
        assertThat(plan.jobs())
                .allSatisfy(job -> assertThat(
                                job.stream().mapToLong(PlannedCircuit::shots).sum())
                        .isLessThanOrEqualTo(10_000_000));
    }

    @Test
    void aPrimeNumberOfShotsIsRoundedUpForHardwareWithAWarning() {
        Plan plan = plan(ONE_FREQUENCY, "backend: 'ibm:bowtie', shots: 10007, suppression: [], check: false");

        assertThat(plan.shotsPerExecution()).isEqualTo(5004);
        assertThat(plan.summary().warnings()).anyMatch(warning -> warning.contains("raised to 10008"));
    }

    @Test
    void aHugeNumberOfShotsIsSpreadOverJobsAndLosesNone() {
        Plan plan = plan(ONE_FREQUENCY, "shots: 999999999");

        assertThat(plan.summary().shots()).isEqualTo(2 * 999_999_999L);
        assertThat(plan.jobs())
                .allSatisfy(job -> assertThat(
                                job.stream().mapToLong(PlannedCircuit::shots).sum())
                        .isLessThanOrEqualTo(8192L * 8192));
    }

    @Test
    void aPlanAboveItsBudgetIsRefusedWithBothNumbers() {
        assertThat(plan(ONE_FREQUENCY, "shots: 500, budget: {shots: 1000}")
                        .summary()
                        .shots())
                .isEqualTo(1000);
        assertThatThrownBy(() -> plan(ONE_FREQUENCY, "shots: 500, budget: {shots: 999}"))
                .hasMessageContainingAll("budget.shots", "1000", "999");
        assertThatThrownBy(() -> plan(SimulatedCampaign.PAPER_DELTA, "budget: {shots: 500}"))
                .hasMessageContaining("would reach about ±0.0");
        assertThatThrownBy(() -> plan(ONE_FREQUENCY, "backend: 'ibm:bowtie', budget: {seconds: 1}"))
                .hasMessageContainingAll("budget.seconds", "QPU seconds");
    }

    @Test
    void aPlanWithTooManyExecutionsOrOutcomesIsRefused() {
        String wide = "{type: independent, steps: 400, values: [0, 1, 1000], probabilities: [0.4, 0.3, 0.3]}";

        assertThatThrownBy(() -> plan("{type: characteristic-function, period: 1, order: 100}", "shots: 1000000000"))
                .hasMessageContainingAll("shots", "executions");
        assertThatThrownBy(() -> SimulatedCampaign.plan(
                        SimulatedCampaign.request(wide, "{type: distribution}", "shots: 10"), null))
                .hasMessageContainingAll("estimate[0]", "4096");
    }

    @Test
    void aSignalTooWeakIsAWarningWithShotsAndARefusalWithAnAccuracy() {
        String walk = "{type: independent, steps: 1500, values: [-1, 1], probabilities: [0.5, 0.5]}";
        Calibration device = SimulatedCampaign.synthetic("heavyhex");

        PlanSummary summary = SimulatedCampaign.plan(
                        SimulatedCampaign.request(walk, ONE_FREQUENCY, "backend: 'sim:heavyhex', shots: 100"), device)
                .summary();

        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("too weak to be worth the shots"));
        assertThatThrownBy(() -> SimulatedCampaign.plan(
                        SimulatedCampaign.request(walk, ONE_FREQUENCY, "backend: 'sim:heavyhex'"), device))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContainingAll("accuracy", "expected signal");
    }

    @Test
    void aSignalThatUnderflowsIsZero() {
        String walk = "{type: independent, steps: 40000, values: [-1, 1], probabilities: [0.5, 0.5]}";
        Request request = SimulatedCampaign.request(walk, ONE_FREQUENCY, "backend: 'sim:bowtie', shots: 100");

        assertThat(SimulatedCampaign.plan(request, BOWTIE).summary().expectedSignal())
                .isZero();
    }

    @Test
    void compilingAgainGivesThePlansPositions() {
        Request request = SimulatedCampaign.request(
                SimulatedCampaign.PAPER_ASSET, ONE_FREQUENCY, "backend: 'sim:bowtie', mitigation: [zne]");

        assertThat(Planner.compile(request, BOWTIE))
                .hasSize(6)
                .isEqualTo(SimulatedCampaign.plan(request, BOWTIE).parametrised());
    }

    @Test
    void aStoredIterativeCampaignIsCompiledWithAsManyGroverPowersAsItsPlanHad() {
        String rest = "backend: 'sim:bowtie', method: iterative, accuracy: ";
        Plan deep = plan(ONE_FREQUENCY, rest + 0.01);
        Request shallow = SimulatedCampaign.request(SimulatedCampaign.PAPER_ASSET, ONE_FREQUENCY, rest + 0.1);

        assertThat(Planner.compile(shallow, BOWTIE))
                .hasSizeLessThan(deep.parametrised().size());
        assertThat(Planner.compile(
                        shallow, deep.summary(), BOWTIE, deep.parametrised().size()))
                .isEqualTo(deep.parametrised());
    }

    @Test
    void aPurposeStoredByTheFirstReleaseStillReads() throws JsonProcessingException {
        String stored = "{\"kind\":\"SERIES\",\"frequency\":[0.5],\"shift\":0.0,\"axis\":\"Y\",\"folded\":true}";

        assertThat(new ObjectMapper().readValue(stored, Purpose.class))
                .isEqualTo(new Purpose(Purpose.Kind.SERIES, List.of(0.5), 0, Purpose.Axis.Y, true));
    }
}

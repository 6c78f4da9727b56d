package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.gate.internal.SideBySide;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

/** Plans for tiles, for several devices, and at the provider's price. */
class TilesPlanTest {
    private static final Calibration HEAVY_HEX = SimulatedCampaign.synthetic("heavyhex");
    private static final Calibration BOWTIE = SimulatedCampaign.synthetic("bowtie");
    private static final String SCAN = "{type: characteristic-function, period: 100, order: 25}";
    private static final String ONE = "{type: characteristic-function, at: [0.3]}";

    @ParameterizedTest
    @ValueSource(strings = {"heavyhex", "ibm_fez", "ibm_sherbrooke"})
    void tilesHaveASpareQubitBetweenThemAndEachComputesTheSame(String name) {
        Calibration device = name.startsWith("ibm") ? SimulatedCampaign.real(name) : SimulatedCampaign.synthetic(name);
        Plan plan = plan(ONE, "backend: 'ibm:%s', shots: 32768".formatted(name), device);
        DeviceLayout layout = plan.layouts().get(0);
        Map<Integer, Integer> tileOf = new HashMap<>();
        IntStream.range(0, layout.tiles().size())
                .forEach(tile -> layout.qubits()
                        .get(tile)
                        .forEach(qubit -> assertThat(tileOf.put(qubit, tile)).isNull()));
        List<Double> values = plan.jobs().get(0).get(3).values();

        assertThat(layout.tiles()).hasSizeGreaterThan(10).hasSize(plan.summary().tiles());
        assertThat(device.device().coupling())
                .filteredOn(pair -> tileOf.keySet().containsAll(pair))
                .allMatch(pair -> tileOf.get(pair.get(0)).equals(tileOf.get(pair.get(1))));
        assertThat(layout.joined())
                .allMatch(circuit -> Fitness.problem(circuit, device).isEmpty());
        assertThat(SideBySide.split(layout.joined().get(0), layout.qubits()))
                .hasSameSizeAs(layout.tiles())
                .allSatisfy(tile -> assertThat(chanceOfOne(tile, values))
                        .isCloseTo(chanceOfOne(plan.parametrised().get(0), values), within(1e-9)));
    }

    private static double chanceOfOne(ParametrisedCircuit circuit, List<Double> values) {
        return Simulator.prepare(circuit, DeviceNoise.NONE)
                .outcomes(values)
                .probabilities()
                .get("1");
    }

    @Test
    void givenShotsAreSharedByTheTilesAndPaidOnce() {
        Plan plan = plan(ONE, "backend: 'ibm:heavyhex', shots: 32768, tiles: 8", HEAVY_HEX);

        assertThat(plan.jobs().get(0).stream()
                        .filter(circuit -> circuit.purpose().role().equals("experiment"))
                        .mapToLong(PlannedCircuit::shots)
                        .sum())
                .isEqualTo(2 * 32768 / 8);
        assertThat(plan.summary().qpuSeconds())
                .isCloseTo(2.5 + 262e-6 * plan.summary().shots(), withinPercentage(3));
    }

    @Test
    void thePapersWalkOnFezPlansWithinItsTarget() {
        PlanSummary summary = plan(SCAN, "backend: 'ibm:ibm_fez', accuracy: 0.012", SimulatedCampaign.real("ibm_fez"))
                .summary();

        assertThat(summary.qpuSeconds()).isLessThan(160);
        assertThat(summary.check()).isTrue();
        assertThat(summary.suppression()).hasSize(2);
        assertThat(summary.errorBudget().get(0).halfWidth()).isLessThanOrEqualTo(0.012);
    }

    @Test
    void anAccuracyMeasuresOneOfEachConjugatePairAndGivenShotsMeasureBoth() {
        assertThat(frequencies("accuracy: 0.05")).hasSize(26).allMatch(frequency -> frequency >= 0);
        assertThat(frequencies("shots: 100")).hasSize(51);
    }

    private static List<Double> frequencies(String effort) {
        return SimulatedCampaign.ideal(SimulatedCampaign.PAPER_WALK, SCAN, effort).plan().jobs().stream()
                .flatMap(List::stream)
                .map(circuit -> circuit.purpose().frequency().get(0))
                .distinct()
                .toList();
    }

    @Test
    void aCallerThatDoesNotRunTilesGetsOneAndSoDoFewShotsAndASimulator() {
        Request request =
                SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, ONE, "backend: 'ibm:heavyhex', shots: 8192");

        assertThat(Planner.plan(request, new Target(HEAVY_HEX, 8192)).summary().tiles())
                .isOne();
        assertThat(plan(ONE, "backend: 'ibm:heavyhex', shots: 300", HEAVY_HEX)
                        .summary()
                        .tiles())
                .isOne();
        assertThat(plan(ONE, "backend: 'sim:heavyhex', shots: 8192", HEAVY_HEX)
                        .summary()
                        .tiles())
                .isOne();
    }

    @Test
    void aStoredCampaignIsCompiledAgainOnItsTilesWithItsParameters() {
        Request request =
                SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, ONE, "backend: 'ibm:heavyhex', shots: 2048");
        Plan plan = plan(request, HEAVY_HEX);

        assertThat(Planner.layout(
                                request,
                                plan.summary(),
                                HEAVY_HEX,
                                plan.parametrised().size(),
                                plan.summary().tiles())
                        .joined())
                .isEqualTo(plan.layouts().get(0).joined());
    }

    @Test
    void severalDevicesAreSizedForTheOneThatNeedsMostAndShareTheirBindings() {
        Plan both = plan(ONE, "backends: ['ibm:heavyhex', 'ibm:bowtie'], accuracy: 0.02", HEAVY_HEX, BOWTIE);

        assertThat(both.summary().calibration()).isEqualTo(BOWTIE.id());
        assertThat(both.summary().devices())
                .extracting(PlannedDevice::backend)
                .containsExactly("ibm:heavyhex", "ibm:bowtie");
        assertThat(both.summary().devices().get(0).share()).isBetween(0.9, 1.0);
        assertThat(both.summary().warnings())
                .anyMatch(warning -> warning.startsWith("backends: the shots are sized for ibm:bowtie"));
        assertThat(both.layouts())
                .extracting(layout -> layout.joined().stream()
                        .map(ParametrisedCircuit::parameters)
                        .toList())
                .containsOnly(both.parametrised().stream()
                        .map(ParametrisedCircuit::parameters)
                        .toList());
    }

    @Test
    void whatChargesHaveShownGoesIntoThePlan() {
        Request request =
                SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, ONE, "backend: 'ibm:bowtie', shots: 8192");
        PlanSummary typical = plan(request, BOWTIE).summary();
        PlanSummary learned = Planner.plan(request, new Target(BOWTIE, 8192, true, QpuPrice.learned(1e-4)))
                .summary();

        assertThat(learned.qpuSeconds() - typical.qpuSeconds()).isCloseTo(1e-4 * typical.shots(), within(1e-6));
    }

    /** Eight circuits of 8,192 shots take 16.9 s without initialisation, and a provider job 2 s. */
    @Test
    void aBudgetThatLeftOutInitialisationIsStillAcceptedWithAWarning() {
        String rest = "backend: 'ibm:bowtie', shots: 8192, budget: {seconds: %s}";
        PlanSummary summary = plan(ONE, rest.formatted(19), BOWTIE).summary();

        assertThat(summary.shots()).isEqualTo(8 * 8192);
        assertThat(summary.qpuSeconds()).isGreaterThan(19);
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("may stop at its budget"));
        assertThatThrownBy(() -> plan(ONE, rest.formatted(18), BOWTIE)).hasMessageStartingWith("budget.seconds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    backend: 'ibm:bowtie', tiles: 4                     | tiles: bowtie holds 1 of this circuit
    backend: 'ibm:bowtie', tiles: many                  | tiles: must be auto or a whole number
    backend: 'ibm:bowtie', tiles: 0                     | tiles: must be a whole number from 1
    backend: 'ibm:bowtie', tiles: 2, method: iterative  | tiles: method iterative has no reference circuits
    backend: 'ibm:bowtie', backends: ['ibm:a']          | backends: takes the place of backend
    backends: []                                        | backends: is an empty list
    backends: ['ibm:a', 'IBM:A']                        | backends[1]: names ibm:a a second time
    backends: ['ibm:a', 'sim:b']                        | backends[1]: sim:b is a simulator
    backends: ['ibm:a', 'imb:b']                        | backends[1]: unknown backend
    backends: ['ibm:a', 'ibm:mock_b']                   | backends[1]: a mock device returns random bits
    """)
    void aPlacementThatCannotBeIsRefusedByItsField(String rest, String message) {
        assertThatThrownBy(() -> plan(ONE, rest, BOWTIE))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aMockDeviceIsMarkedAsRandomInThePlanAndInTheResult() {
        Request request =
                SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, ONE, "backend: 'ibm:mock_bowtie', shots: 100");

        assertThat(List.of(
                        plan(request, BOWTIE).summary().warnings(),
                        Estimator.analyse(request, List.of()).warnings()))
                .allSatisfy(warnings -> assertThat(warnings)
                        .anyMatch(warning -> warning.contains("Every number in the result is random")));
    }

    private static Plan plan(String estimate, String rest, Calibration... devices) {
        return plan(SimulatedCampaign.request(SimulatedCampaign.PAPER_WALK, estimate, rest), devices);
    }

    private static Plan plan(Request request, Calibration... devices) {
        return Planner.planOnDevices(
                request,
                Stream.of(devices)
                        .map(device -> new Target(device, 8192, true, QpuPrice.TYPICAL))
                        .toList(),
                plan -> {});
    }
}

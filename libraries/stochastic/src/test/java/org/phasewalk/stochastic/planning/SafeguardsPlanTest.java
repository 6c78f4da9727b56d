package org.phasewalk.stochastic.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.simulator.PreparedCircuit;
import org.phasewalk.simulator.Simulator;
import org.phasewalk.stochastic.estimation.RealisticCampaign;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.request.Request;

class SafeguardsPlanTest {
    private static final Calibration BOWTIE = SimulatedCampaign.synthetic("bowtie");
    private static final Calibration HEAVYHEX = SimulatedCampaign.synthetic("heavyhex");
    private static final String CHAIN = RealisticCampaign.BINARY_CHAIN.formatted(4);
    private static final String PHI = RealisticCampaign.harmonics(20);
    private static final String BARE = ", suppression: [], check: false";

    private static Request request(String rest) {
        return SimulatedCampaign.request(CHAIN, PHI, "backend: 'ibm:heavyhex', " + rest);
    }

    private static Plan plan(String rest) {
        return SimulatedCampaign.plan(request(rest), HEAVYHEX);
    }

    private static List<PlannedCircuit> circuits(Plan plan) {
        return plan.jobs().stream().flatMap(List::stream).toList();
    }

    private static long shots(List<PlannedCircuit> circuits, String role) {
        return circuits.stream()
                .filter(circuit -> circuit.purpose().role().equals(role))
                .mapToLong(PlannedCircuit::shots)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"heavyhex, shots: 32768", "bowtie, shots: 32768", "heavyhex, shots: 2048", "bowtie, accuracy: 0.02"})
    void everyJobChecksItsExperimentsWithHalfTheirShots(String device, String effort) {
        Plan plan = SimulatedCampaign.plan(
                SimulatedCampaign.request(CHAIN, PHI, "backend: 'ibm:%s', %s".formatted(device, effort)),
                SimulatedCampaign.synthetic(device));

        assertThat(plan.jobs())
                .allSatisfy(job -> assertThat((double) shots(job, "check") / shots(job, "experiment"))
                        .isBetween(0.45, 0.6));
        assertThat(circuits(plan))
                .hasSize(plan.summary().circuits())
                .allMatch(circuit -> circuit.shots() % plan.shotsPerExecution() == 0);
        assertThat(circuits(plan).stream().mapToLong(PlannedCircuit::shots).sum())
                .isEqualTo(plan.summary().shots());
    }

    @Test
    void twirlsShareACircuitsShotsAndAreBindingsOfOneGateSequence() {
        List<PlannedCircuit> all = circuits(plan("shots: 8192, seed: 3"));
        List<PlannedCircuit> experiments = all.stream()
                .filter(circuit -> circuit.purpose().role().equals("experiment"))
                .toList();

        assertThat(shots(all, "experiment")).isEqualTo(10 * 8192);
        assertThat(experiments).extracting(PlannedCircuit::parametrised).containsOnly(0);
        assertThat(twirls(all, "reference")).hasSize(32).isEqualTo(twirls(all, "experiment"));
        assertThat(circuits(plan("shots: 8192, seed: 3"))).isEqualTo(all);
        assertThat(twirls(circuits(plan("shots: 8192, seed: 4")), "experiment"))
                .isNotEqualTo(twirls(all, "experiment"));
    }

    private static Set<List<Double>> twirls(List<PlannedCircuit> circuits, String role) {
        return circuits.stream()
                .filter(circuit -> circuit.purpose().role().equals(role))
                .map(circuit -> circuit.values().subList(2, circuit.values().size()))
                .collect(Collectors.toSet());
    }

    @Test
    void checksTakeNothingFromTheShotsThatAnAccuracyNeeds() {
        assertThat(shots(circuits(plan("accuracy: 0.02")), "experiment"))
                .isEqualTo(shots(circuits(plan("accuracy: 0.02, check: false")), "experiment"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SimulatedCampaign.PAPER_WALK,
                SimulatedCampaign.PAPER_ASSET,
                SimulatedCampaign.CHAIN,
                RealisticCampaign.RARE_DEFAULT,
                "{type: markov, dimensions: 2, steps: 2, values: [[0, 1], [1, 0], [2, 2]], initial: [0.2, 0.3, 0.5], transitions: [[0.5, 0.5, 0], [0, 0.5, 0.5], [0.5, 0, 0.5]]}"
            })
    void withoutNoiseEveryCheckGivesItsKnownAnswer(String process) {
        String at = process.contains("[[0, 1], [1, 0]") ? "[[0.3, 0.8]]" : "[0.3]";
        Plan plan = SimulatedCampaign.plan(
                SimulatedCampaign.request(
                        process,
                        "{type: characteristic-function, at: " + at + "}",
                        "backend: 'ibm:heavyhex', shots: 1024, mitigation: [reference, zne]"),
                HEAVYHEX);
        List<PreparedCircuit> prepared = plan.parametrised().stream()
                .map(circuit -> Simulator.prepare(circuit, DeviceNoise.NONE))
                .toList();

        assertThat(circuits(plan))
                .filteredOn(circuit -> circuit.purpose().check() != null)
                .isNotEmpty()
                .allSatisfy(circuit -> {
                    double angle = circuit.purpose().check().angle();
                    double zero = prepared.get(circuit.parametrised())
                            .outcomes(circuit.values())
                            .probabilities()
                            .getOrDefault("0", 0.0);
                    assertThat(2 * zero - 1)
                            .isCloseTo(
                                    circuit.purpose().axis() == Purpose.Axis.X ? Math.cos(angle) : Math.sin(angle),
                                    within(1e-8));
                });
    }

    @Test
    void pathsAreDrawnWithTheChancesOfTheProcess() {
        Plan plan = SimulatedCampaign.plan(
                SimulatedCampaign.request(
                        RealisticCampaign.BINARY_CHAIN.formatted(2),
                        "{type: characteristic-function, period: 2000, order: 500}",
                        "backend: 'sim:heavyhex', shots: 1024"),
                HEAVYHEX);

        Map<Long, Long> sums = circuits(plan).stream()
                .map(PlannedCircuit::purpose)
                .filter(purpose -> purpose.check() != null
                        && purpose.axis() == Purpose.Axis.X
                        && purpose.frequency().get(0) != 0)
                .collect(Collectors.groupingBy(
                        purpose -> Math.round(Math.IEEEremainder(purpose.check().angle(), 2 * Math.PI)
                                / purpose.frequency().get(0)),
                        Collectors.counting()));
        double paths = sums.values().stream().mapToLong(Long::longValue).sum();

        // The sums −2, 0 and 2 have the chances 0.4, 0.25 and 0.35. The tolerance is four standard errors of 4,000
        // paths.
        assertThat(sums).containsOnlyKeys(-2L, 0L, 2L);
        assertThat(sums.get(-2L) / paths).isCloseTo(0.4, within(0.03));
        assertThat(sums.get(0L) / paths).isCloseTo(0.25, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shots: 8192", "shots: 1000", "accuracy: 0.02"})
    void aBudgetThatPaysOnlyForTheExperimentDropsTheDefaultCheckWithAWarning(String effort) {
        long bare = plan(effort + BARE).summary().shots();

        PlanSummary plan = plan(effort + ", budget: {shots: " + bare + "}").summary();

        assertThat(plan.shots()).isLessThanOrEqualTo(bare);
        assertThat(plan.check()).isFalse();
        assertThat(plan.warnings())
                .anyMatch(warning -> warning.startsWith("check: left out, since the budget cannot pay"))
                .noneMatch(warning -> warning.startsWith("accuracy:"));
    }

    @Test
    void aCheckThatWasAskedForNeverGivesWay() {
        long bare = plan("shots: 8192" + BARE).summary().shots();

        assertThatThrownBy(() -> plan("shots: 8192, check: true, budget: {shots: " + bare + "}"))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageStartingWith("budget");
    }

    @Test
    void aDefaultGivesWayToALimitOfTheCaller() {
        Plan plan = Planner.plan(request("shots: 8192"), new Target(HEAVYHEX, 8192), candidate -> {
            if (candidate.summary().circuits() > 200) {
                throw new InvalidRequestException("process", "too many circuits");
            }
        });

        assertThat(plan.summary().suppression()).containsExactly("decoupling");
        assertThat(plan.summary().warnings()).anyMatch(warning -> warning.startsWith("suppression: twirling left out"));
    }

    /** A campaign of the first release has a plan without safeguards, and a request whose defaults now have them. */
    @ParameterizedTest
    @ValueSource(strings = {"", BARE, ", mitigation: [reference, zne]"})
    void aStoredCampaignsValuesMeanTheSameOnAnotherDevice(String rest) {
        Plan plan = plan("shots: 256" + rest);
        List<ParametrisedCircuit> again = Planner.compile(
                request("shots: 256" + rest.replace(BARE, "")),
                plan.summary(),
                BOWTIE,
                plan.parametrised().size());

        assertThat(again).hasSameSizeAs(plan.parametrised());
        assertThat(circuits(plan).stream().filter(circuit -> circuit.id() % 7 == 0))
                .allSatisfy(circuit -> assertThat(chanceOfZero(again, circuit))
                        .isCloseTo(chanceOfZero(plan.parametrised(), circuit), within(1e-9)));
    }

    private static double chanceOfZero(List<ParametrisedCircuit> gates, PlannedCircuit circuit) {
        return Simulator.prepare(gates.get(circuit.parametrised()), DeviceNoise.NONE)
                .outcomes(circuit.values())
                .probabilities()
                .getOrDefault("0", 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"method: iterative, accuracy: 0.05", "method: canonical, shots: 64, evaluationQubits: 2"})
    void amplitudeEstimationIsTwirledAndSaysThatItHasNoChecks(String method) {
        String process = RealisticCampaign.BINARY_CHAIN.formatted(2);
        String estimate = "{type: characteristic-function, at: [0.4]}";
        Plan plan = SimulatedCampaign.plan(
                SimulatedCampaign.request(process, estimate, "backend: 'ibm:heavyhex', " + method), HEAVYHEX);
        List<PlannedCircuit> twirls = circuits(plan).subList(0, TwirlDesign.BLOCK);

        assertThat(plan.summary().suppression()).containsExactly("twirling", "decoupling");
        assertThat(plan.summary().warnings())
                .anyMatch(warning -> warning.contains("intervals may miss the true value"));
        assertThat(twirls).extracting(PlannedCircuit::values).doesNotHaveDuplicates();
        assertThat(twirls)
                .allSatisfy(circuit -> assertThat(chanceOfZero(plan.parametrised(), circuit))
                        .isCloseTo(chanceOfZero(plan.parametrised(), twirls.get(0)), within(1e-9)));
    }
}

package org.phasewalk.stochastic.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.QpuTime;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.circuit.shots.ShotSplit;
import org.phasewalk.simulator.ExecutionStreams;
import org.phasewalk.stochastic.amplitude.likelihood.PowerLikelihood;
import org.phasewalk.stochastic.amplitude.rounds.Ladder;
import org.phasewalk.stochastic.amplitude.rounds.RoundRule;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.planning.PlanSummary;
import org.phasewalk.stochastic.planning.PlannedCircuit;
import org.phasewalk.stochastic.planning.Planner;
import org.phasewalk.stochastic.planning.Purpose;

class AmplitudeRoundsTest {
    private static final String COINS = "{type: independent, steps: 2, values: [0, 1], probabilities: [0.3, 0.7]}";
    private static final String WAVES = "{type: characteristic-function, at: [0.5, 1.3]}";

    /** Angles are multiples of π/240, among which are all that the lowest powers turn at. */
    @ParameterizedTest
    @CsvSource({"5000, 1", "60000, 1", "3000000, 1", "3000000, 0"})
    void roundsKeepToTheirAllowanceAndReachTheirInformationUnlessNoiseLeavesNoSignal(long information, double signal) {
        RoundRule rule = new RoundRule(0, 1, 1.96);
        RoundRule.Allowance allowance = rule.allowance(information);
        int allRounds = 0;
        for (int step = 0; step <= 240; step++) {
            UniformRandomProvider random = ExecutionStreams.of(step, 0, 0);
            PowerLikelihood counts = new PowerLikelihood();
            int rounds = 0;
            for (Optional<RoundRule.Round> round = Optional.of(rule.first(information));
                    round.isPresent();
                    round = rule.next(information, counts)) {
                int power = Ladder.power(round.get().rung());
                long shots = round.get().shots();
                counts.add(
                        power,
                        IdealCounts.ofPower(Math.PI * step / 240, power, power == 0 ? 1 : signal, shots, random));
                assertThat(round.get().rung()).isLessThanOrEqualTo(allowance.topRung());
                assertThat(shots).isLessThanOrEqualTo(allowance.shotsInOneRound());
                rounds++;
            }
            assertThat(rounds).isLessThanOrEqualTo(allowance.rounds());
            assertThat(counts.shots()).isLessThanOrEqualTo(allowance.shots());
            assertThat(counts.oracleCalls()).isLessThanOrEqualTo(allowance.oracleCalls());
            assertThat(signal == 0 || counts.information() >= information).isTrue();
            allRounds += rounds;
        }
        assertThat(allRounds / 241.0).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: iterative, accuracy: {error: 0.003}",
                "method: iterative, accuracy: {error: 0.05}",
                "method: iterative, shots: 100",
                "method: iterative, shots: 10007",
                "method: canonical, evaluationQubits: 2, accuracy: {error: 0.02}"
            })
    void onHardwareEveryRoundRunsInEqualExecutionsAndWithinThePlan(String method) {
        Calibration device = SimulatedCampaign.synthetic("bowtie");
        AmplitudeCampaign campaign = new AmplitudeCampaign(
                SimulatedCampaign.request(COINS, WAVES, "backend: 'ibm:bowtie', " + method), device, DeviceNoise.NONE);
        PlanSummary most = campaign.plan.summary();
        AmplitudeCampaign.Run run = campaign.run(5);
        List<PlannedCircuit> circuits = run.circuits();
        int perExecution = campaign.plan.shotsPerExecution();

        assertThat(circuits.stream().map(PlannedCircuit::id))
                .containsExactlyElementsOf(
                        IntStream.range(0, circuits.size()).boxed().toList());
        assertThat(circuits)
                .hasSizeLessThanOrEqualTo(most.circuits())
                .allMatch(circuit ->
                        circuit.shots() % perExecution == 0 && circuit.shots() <= most.mostShotsPerCircuit());
        assertThat(circuits.stream().mapToLong(PlannedCircuit::shots).sum()).isLessThanOrEqualTo(most.shots());
        assertThat(circuits.stream()
                        .mapToInt(circuit -> new ShotSplit(circuit.shots(), perExecution).executions())
                        .sum())
                .isLessThanOrEqualTo(most.executions());
        assertThat(run.oracleCalls()).isLessThanOrEqualTo(most.oracleCalls());
        assertThat(circuits.stream()
                        .mapToDouble(circuit -> QpuTime.seconds(
                                campaign.plan.parametrised().get(circuit.parametrised()), device, circuit.shots()))
                        .sum())
                .isLessThan(most.qpuSeconds());
        assertThat(Planner.compile(campaign.request, device)).isEqualTo(campaign.plan.parametrised());
    }

    @Test
    void givenShotsEveryCircuitHasThemAndTheRoundsReachTheDefaultAccuracy() {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(COINS, WAVES, "method: iterative, shots: 100");
        AmplitudeCampaign.Run run = campaign.run(1);

        assertThat(run.rounds()).hasSizeGreaterThan(1);
        assertThat(run.circuits()).allMatch(circuit -> circuit.shots() == 100);
        assertThat(campaign.estimates(run.measurements()))
                .allMatch(point -> SimulatedCampaign.halfWidth(point) <= 0.01);
    }

    @Test
    void eachRoundFollowsFromTheStoredCountsAlone() throws Exception {
        AmplitudeCampaign campaign =
                AmplitudeCampaign.ideal(COINS, WAVES, "method: iterative, accuracy: {error: 0.001}");
        AmplitudeCampaign.Run run = campaign.run(1);
        ObjectMapper json = new ObjectMapper();
        List<Measurement> stored = new ArrayList<>();

        assertThat(run.rounds()).hasSizeGreaterThan(2);
        for (int round = 1; round < run.rounds().size(); round++) {
            for (Measurement measured : campaign.measure(run.rounds().get(round - 1), 1)) {
                Purpose purpose = json.readValue(json.writeValueAsString(measured.purpose()), Purpose.class);
                stored.add(new Measurement(measured.circuit(), purpose, null, measured.counts()));
            }
            assertThat(
                            Planner.nextRound(
                                            campaign.request, campaign.plan.shotsPerExecution(), stored.size(), stored)
                                    .stream()
                                    .flatMap(List::stream))
                    .containsExactlyElementsOf(run.rounds().get(round));
        }
        assertThat(campaign.run(2).circuits()).isNotEqualTo(run.circuits());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"method: pauli | 1", "method: canonical, evaluationQubits: 3 | 15"})
    void theOtherMethodsTakeOneRoundAndExactlyThePlannedOracleCalls(String method, int callsPerShot) {
        AmplitudeCampaign campaign = AmplitudeCampaign.ideal(COINS, WAVES, method + ", shots: 50");
        AmplitudeCampaign.Run run = campaign.run(1);

        assertThat(run.rounds()).hasSize(1);
        assertThat(run.oracleCalls())
                .isEqualTo(4L * 50 * callsPerShot)
                .isEqualTo(campaign.plan.summary().oracleCalls());
    }
}

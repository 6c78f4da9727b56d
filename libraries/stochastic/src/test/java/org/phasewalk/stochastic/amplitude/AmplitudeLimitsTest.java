package org.phasewalk.stochastic.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.noise.DeviceNoise;
import org.phasewalk.stochastic.estimation.Deviation;
import org.phasewalk.stochastic.estimation.Estimator;
import org.phasewalk.stochastic.estimation.Measurement;
import org.phasewalk.stochastic.estimation.ReplayComparison;
import org.phasewalk.stochastic.estimation.SimulatedCampaign;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.Plan;
import org.phasewalk.stochastic.request.Mitigation;
import org.phasewalk.stochastic.request.Request;

/** What a plan refuses or warns of, and what a device's noise does. */
class AmplitudeLimitsTest {
    private static final Calibration BOWTIE = SimulatedCampaign.synthetic("bowtie");
    private static final String CANONICAL = "method: canonical, evaluationQubits: 2";
    private static final String ITERATIVE = "method: iterative";

    private static Request request(int steps, String rest) {
        return SimulatedCampaign.request(
                "{type: independent, steps: %d, values: [0, 1], probabilities: [0.3, 0.7]}".formatted(steps),
                "{type: characteristic-function, at: [0.5, 1.3, 2, 2.8]}",
                rest);
    }

    @ParameterizedTest
    @EnumSource(Mitigation.class)
    void aMitigationIsRefusedByNameInAPlanAndInAnAnalysis(Mitigation mitigation) {
        for (String method : List.of(CANONICAL, ITERATIVE)) {
            Request request =
                    request(2, "%s, backend: 'sim:bowtie', mitigation: [%s]".formatted(method, mitigation.label()));
            String refusal = mitigation.label() + " does not apply to method "
                    + request.method().label();

            assertThatThrownBy(() -> SimulatedCampaign.plan(request, BOWTIE))
                    .isInstanceOf(InvalidRequestException.class)
                    .hasMessageContaining(refusal);
            assertThatThrownBy(() -> Estimator.analyse(request, List.of())).hasMessageContaining(refusal);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 | method: canonical, evaluationQubits: 16 | evaluationQubits | 65,535 Grover steps",
                "2 | method: canonical, evaluationQubits: 13, backend: 'sim:heavyhex' | evaluationQubits | the limit is 600,000",
                "20000 | method: iterative | accuracy | 20,001 qubits",
                "2 | method: iterative, accuracy: {error: 0.000001} | accuracy | also that of amplitude estimation",
                "9 | method: iterative, backend: 'sim:bowtie' | backend | needs 10 qubits",
                "2 | method: iterative, budget: {shots: 9000} | budget.shots | the budget is 9000",
                "2 | method: iterative, backend: 'ibm:bowtie', budget: {seconds: 1} | budget.seconds | QPU seconds"
            })
    void whatIsTooLargeIsRefusedWithTheNumbers(int steps, String rest, String field, String numbers) {
        Request request = request(steps, rest);
        Calibration device = request.backend().device() == null
                ? null
                : SimulatedCampaign.synthetic(request.backend().device());

        assertThatThrownBy(() -> SimulatedCampaign.plan(request, device))
                .isInstanceOfSatisfying(
                        InvalidRequestException.class,
                        refusal -> assertThat(refusal.field()).isEqualTo(field))
                .hasMessageContaining(numbers);
    }

    @Test
    void thePlanShowsItsDeepestCircuitAndWarnsWhereNoiseWouldEraseTheSignal() {
        Plan plan = SimulatedCampaign.plan(request(4, "method: iterative, backend: 'sim:bowtie'"), BOWTIE);

        assertThat(plan.summary().depth())
                .isEqualTo(plan.parametrised().stream()
                        .mapToInt(ParametrisedCircuit::depth)
                        .max()
                        .orElseThrow());
        assertThat(plan.summary().mitigation()).isEmpty();
        assertThat(plan.summary().expectedSignal()).isLessThan(0.2);
        assertThat(plan.summary().warnings()).anyMatch(warning -> warning.contains("would erase the signal"));
        assertThat(SimulatedCampaign.plan(request(4, ITERATIVE), null).summary().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {CANONICAL, ITERATIVE})
    void aDevicesErrorIsMeasuredAndItsReplayExplainsIt(String method) {
        Request request = request(2, method + ", backend: 'sim:bowtie'");
        AmplitudeCampaign noisy = new AmplitudeCampaign(request, BOWTIE, BOWTIE.noise());
        AmplitudeCampaign.Run run = noisy.run(1);
        List<Measurement> clean =
                new AmplitudeCampaign(request, BOWTIE, DeviceNoise.NONE).run(1).measurements();
        Deviation deviation = Deviation.of(request, run.measurements());
        Deviation none = Deviation.of(request, clean);
        ReplayComparison replay = ReplayComparison.of(request, run.measurements(), noisy.measure(run.circuits(), 2));

        assertThat(none.raw()).isLessThan(2 * none.shotNoise());
        assertThat(deviation.raw()).isGreaterThan(3 * deviation.shotNoise());
        assertThat(replay.observedError()).isEqualTo(deviation.raw());
        assertThat(replay.explained()).isGreaterThan(0.5);
        assertThat(Estimator.analyse(request, run.measurements()).warnings())
                .anyMatch(warning -> warning.contains("cannot cover the device's remaining bias"));
    }
}

package org.phasewalk.stochastic.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.Independent;
import org.phasewalk.stochastic.quantity.Quantity;

class RequestReaderTest {
    private static final String PLAIN = """
            process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}
            estimate: [{type: distribution}]
            """;

    @Test
    void defaultsAreApplied() {
        Request request = Requests.read(PLAIN);

        assertThat(request.backend()).hasToString("ideal");
        assertThat(request.effort()).isEqualTo(new Effort.Accuracy(0.01, 0.95));
        assertThat(request.method()).isEqualTo(new Method.Pauli());
        assertThat(request.mitigation()).isEmpty();
        assertThat(request.budget()).isEqualTo(new Budget(null, null));
        assertThat(request.seed()).isNull();
        assertThat(request.warnings()).isEmpty();
    }

    @Test
    void samplingOnANoisyBackendIsMitigatedUnlessAskedRaw() {
        assertThat(Requests.read(PLAIN + "backend: sim:bowtie").mitigation()).containsExactly(Mitigation.REFERENCE);
        assertThat(Requests.read(PLAIN + "backend: sim:bowtie\nmitigation: []").mitigation())
                .isEmpty();
        assertThat(Requests.read(PLAIN + "backend: sim:bowtie\nmethod: iterative")
                        .mitigation())
                .isEmpty();
    }

    @Test
    void namesAreReadInAnyLetterCase() {
        Request request = Requests.read(PLAIN.replace("gbm", "GBM") + """
                Backend: ' IBM: ibm_Fez '
                method: Canonical
                evaluation qubits: 5
                mitigation: [Reported_Readout, ZNE, zne]
                shots: 1e5
                budget: {Shots: 1_000_000, seconds: 90}
                """);

        assertThat(request.backend()).isEqualTo(new Backend(Backend.Kind.IBM, "ibm_fez"));
        assertThat(request.method()).isEqualTo(new Method.Canonical(5));
        assertThat(request.mitigation()).containsExactly(Mitigation.REPORTED_READOUT, Mitigation.ZNE);
        assertThat(request.effort()).isEqualTo(new Effort.Shots(100_000));
        assertThat(request.budget()).isEqualTo(new Budget(1_000_000L, 90.0));
    }

    @Test
    void roundedProbabilitiesAreNormalisedWithAWarning() {
        String die = "{type: independent, steps: 2, values: [0, 1, 2], probabilities: [%1$s, %1$s, %1$s]}";
        Request request = withProcess(die.formatted("0.333"));

        assertThat(request.warnings())
                .singleElement()
                .asString()
                .startsWith("process.probabilities sum to 0.999")
                .contains("normalised");
        assertThat(mean(request)).isCloseTo(2, within(1e-14));
        assertThat(withProcess(die.formatted("1/3")).warnings()).isEmpty();
    }

    @Test
    void aMatrixForTheFirstStepIsLeftOutWithAWarning() {
        String chain =
                "{type: markov, steps: 2, values: [0, 1], initial: [1, 0], transitions: [%s[[0.25, 0.75], [0, 1]]]}";
        Request request = withProcess(chain.formatted("[[1, 0], [1, 0]], "));

        assertThat(mean(request)).isEqualTo(0.75).isEqualTo(mean(withProcess(chain.formatted(""))));
        assertThat(request.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("makes the first step certain", "'from'"),
                        warning -> assertThat(warning).contains("the first matrix is not used"));
    }

    @Test
    void aShortInitialDrawsEachOfTheFirstStepsIndependently() {
        String chain =
                "{type: markov, order: 2, steps: 5, values: [0, 1], initial: %s, transitions: [[1, 0], [0.5, 0.5], [0.2, 0.8], [0, 1]]}";

        assertThat(mean(withProcess(chain.formatted("[0.1, 0.9]"))))
                .isCloseTo(mean(withProcess(chain.formatted("[0.01, 0.09, 0.09, 0.81]"))), within(1e-14));
    }

    @Test
    void aRoundingResidueDoesNotOpenTheWayToImpossibleStates() {
        Request request = withProcess(
                "{type: state-dependent, steps: 20, values: [0, 0.1], probabilities: [0.7 + s, 1 - 0.7 - s]}");

        assertThat(Exact.of(request.process()).distribution().orElseThrow())
                .flatExtracting(Exact.Atom::sum)
                .containsExactly(0.0, 0.1, 0.2, 0.3);
    }

    @Test
    void probabilitiesThatDependOnTheTimeAloneNeedNoCounter() {
        Request request =
                withProcess("{type: state-dependent, steps: 10000, values: [0, 1], probabilities: [1 - 1/t, 1/t]}");

        assertThat(request.process()).isInstanceOf(Independent.class);
        assertThat(mean(request)).isCloseTo(Math.log(10_000.5) + 0.5772156649, within(1e-8));
    }

    @Test
    void aPeriodAndAnOrderNameAGridOfFrequencies() {
        Request request = Requests.read("""
                process: {type: independent, dimensions: 2, steps: 1, values: [[1, 0], [0, 1]], probabilities: [0.5, 0.5]}
                estimate: [{type: characteristic-function, period: [1, 2], order: [0, 1]}]
                """);

        assertThat(request.estimate())
                .containsExactly(new Quantity.CharacteristicFunction(
                        List.of(List.of(0.0, -Math.PI), List.of(0.0, 0.0), List.of(0.0, Math.PI))));
    }

    @Test
    void aMillionCircuitsAreWithinTheLimits() {
        Request request =
                Requests.read(PLAIN.replace("distribution", "characteristic-function, period: 9, order: 250000"));

        assertThat(((Quantity.CharacteristicFunction) request.estimate().get(0))
                        .frequencies()
                        .size())
                .isEqualTo(500_001);
    }

    @Test
    void anAnalysisReplacesOnlyWhatItNames() {
        Request original = Requests.read(PLAIN + "backend: sim:tee");

        Request raw = RequestReader.readAnalysis(parse("mitigation: []"), original);
        Request priced = RequestReader.readAnalysis(parse("estimate: [{type: put, strikes: 99, rate: 2%}]"), original);

        assertThat(raw.mitigation()).isEmpty();
        assertThat(raw.estimate()).isEqualTo(original.estimate());
        assertThat(priced.mitigation()).containsExactly(Mitigation.REFERENCE);
        assertThat(priced.estimate()).containsExactly(new Quantity.Put(List.of(99.0), 0.02));
        assertThatThrownBy(() -> RequestReader.readAnalysis(parse("shots: 5"), original))
                .hasMessageStartingWith("shots: unknown field");
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "bad-requests.csv", delimiterString = " | ", quoteCharacter = '`', numLinesToSkip = 1)
    void badInputIsRefusedWithItsFieldAndCause(String change, String field, String cause, String seenBySchema) {
        assertThatThrownBy(() -> RequestReader.read(changed(change)))
                .isInstanceOfSatisfying(InvalidRequestException.class, refusal -> {
                    assertThat(refusal.field()).isEqualTo(field);
                    assertThat(refusal.reason()).contains(cause);
                });
    }

    /** A valid request with some fields replaced. */
    static ObjectNode changed(String fields) {
        return parse(PLAIN).setAll(parse("{" + fields + "}"));
    }

    private static ObjectNode parse(String yaml) {
        return Documents.parse(yaml.getBytes(UTF_8));
    }

    private static Request withProcess(String process) {
        return RequestReader.read(changed("process: " + process));
    }

    private static double mean(Request request) {
        return Exact.of(request.process()).mean(sum -> sum[0]).orElseThrow();
    }
}

package org.phasewalk.stochastic.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.request.Documents;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.RequestReader;
import org.phasewalk.stochastic.request.Requests;

/** The models against values from SciPy: by quadrature, by Fourier transform of the claims, and by recursion on a fine grid. */
class ModelsTest {
    private static Request example(String name, String changes) throws IOException {
        ObjectNode document = Documents.parse(
                Files.readAllBytes(Path.of(System.getProperty("phasewalk.root"), "examples", name + ".yaml")));
        return RequestReader.read(
                document.setAll(Documents.parse(("{" + changes + "}").getBytes(StandardCharsets.UTF_8))));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static boolean holds(Estimate estimate, double truth) {
        return estimate.low() <= truth + 1e-9 && truth - 1e-9 <= estimate.high();
    }

    static Stream<Arguments> examples() {
        return Stream.of(
                Arguments.of("loan-book", "6.3 8.2902894"),
                Arguments.of("insurance-claims", "19.9985007 43.5"),
                Arguments.of("asian-option", "5.866255"),
                Arguments.of("barrier-option", "8.0840924 3.8043148 1.2669874 0.2068839"),
                Arguments.of("fractional-brownian-motion", "345.6401843"),
                Arguments.of("rating-migration", "0.1415003 0.6403507 0.1874412 0.0307078 20.3157200"),
                Arguments.of("regime-switching", "0.0224800 0.0918508 0.4186600 0.8447092 0.1552908"),
                Arguments.of("qaoa-cut", "3 0.03125 0 0.4375 0 0.53125"));
    }

    /** A value may lie outside its 95% interval by the half-width, which is four standard deviations in all. */
    @ParameterizedTest
    @MethodSource("examples")
    void anExampleReachesItsAccuracyAndItsExactValuesAreRight(String name, String expected) throws IOException {
        Findings findings = SimulatedCampaign.ideal(example(name, "")).run(1);
        double[] truths = numbers(expected);

        assertThat(findings.warnings()).isEmpty();
        for (int index = 0; index < truths.length; index++) {
            Estimate found = SimulatedCampaign.estimates(findings).get(index);
            double allowance = SimulatedCampaign.halfWidth(found) + 1e-9;
            assertThat(truths[index]).isBetween(found.low() - allowance, found.high() + allowance);
            if (name.equals("asian-option")) {
                assertThat(found.exact()).as("the mean over 2^52 sums").isNull();
            } else {
                assertThat(found.exact()).isCloseTo(truths[index], within(1e-6));
            }
        }
    }

    /** Were an example's points to miss all together 5% of the time, more than 8 seeds in 40 would do so once in 7,000 runs. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("examples")
    void anExamplesIntervalsCoverOverManySeeds(String name, String expected) throws IOException {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(example(name, ""));
        double[] truths = numbers(expected);

        long covered = LongStream.rangeClosed(1, 40)
                .mapToObj(seed -> SimulatedCampaign.estimates(campaign.run(seed)))
                .mapToLong(found -> IntStream.range(0, truths.length)
                        .filter(index -> holds(found.get(index), truths[index]))
                        .count())
                .sum();

        assertThat(covered).isGreaterThanOrEqualTo(32L * truths.length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16 | | 17
            17 | | 0.65
            17 | method: iterative | 0.65
            18 | | 0.64 0.256 0.104
            19 | | 3.44
            20 | | 4.19265
            20 | estimate: {type: put, strikes: 52, rate: 5%, maturity: 2} | 4.19265
            """)
    void aWorkedCaseIsRight(String number, String changes, String expected) {
        Request request = WorkedCases.request(
                number, (changes == null ? "" : changes + ", ") + "accuracy: {error: 0.02, confidence: 0.9999}");
        Findings findings = SimulatedCampaign.ideal(request).run(1);
        double[] truths = numbers(expected);

        assertThat(findings.warnings()).isEmpty();
        assertThat(SimulatedCampaign.estimates(findings))
                .zipSatisfy(Arrays.stream(truths).boxed().toList(), (found, truth) -> {
                    assertThat(truth).isBetween(found.low(), found.high());
                    assertThat(found.exact()).isCloseTo(truth, within(1e-5));
                });
    }

    /** The exact value is that of the cut process, so its distance from the textbook's shows what was lost. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: compound, count: {poisson: 1}, values: [1], probabilities: [1], tolerance: 0.01} | {type: mean} | 1
            {type: compound, count: {poisson: 1}, values: [1], probabilities: [1], tolerance: 0.01} | {type: probability, atLeast: 5} | 0.0036598
            {type: independent, steps: 2, distribution: {poisson: 3}, tolerance: 0.01} | {type: expectation, function: x^2} | 42
            {type: independent, steps: 2, distribution: {poisson: 3}, tolerance: 0.01} | {type: characteristic-function, at: 1} | 0.0209322
            {type: credit-portfolio, exposures: [1, 2], defaultProbabilities: [0.15, 0.25], correlations: 0.1, tolerance: 0.01} | {type: mean} | 0.65
            """)
    void whatIsCutOffOrMisplacedIsInTheBudgetAndTheInterval(String process, String estimate, double truth) {
        SimulatedCampaign campaign = SimulatedCampaign.ideal(process, estimate, "shots: 1e9");
        Estimate found = SimulatedCampaign.estimates(campaign.run(1)).get(0);
        double misplaced = Math.abs(found.exact() - truth);

        assertThat(misplaced).isGreaterThan(1e-6);
        assertThat(campaign.plan().summary().errorBudget().get(0).tail()).isGreaterThan(misplaced);
        assertThat(truth).isBetween(found.low(), found.high());
    }

    /** The distance is half the sum of the differences between the two distributions of the loss. */
    @ParameterizedTest
    @CsvSource({"2, 0.2, 0.1", "100, 0.02, 0.2", "300, 0.3, 0.5", "20, 0.001, 0.95"})
    void aFactorsGridMisplacesNoMoreThanItsBound(int loans, double chance, double correlation) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] truth = new double[loans + 1];
        for (int node = -2000; node <= 2000; node++) {
            double factor = node / 250.0;
            BinomialDistribution given = BinomialDistribution.of(
                    loans,
                    normal.cumulativeProbability(
                            (normal.inverseCumulativeProbability(chance) - Math.sqrt(correlation) * factor)
                                    / Math.sqrt(1 - correlation)));
            Arrays.setAll(truth, count -> truth[count] + normal.density(factor) / 250 * given.probability(count));
        }
        for (double tolerance : new double[] {1e-2, 1e-4, 1e-9}) {
            StochasticProcess book = Requests.process(
                    "{type: credit-portfolio, loans: %d, exposures: 1, defaultProbabilities: %s, correlations: %s, tolerance: %s}"
                            .formatted(loans, chance, correlation, tolerance));
            double[] differences = truth.clone();
            Exact.of(book)
                    .distribution()
                    .orElseThrow()
                    .forEach(atom -> differences[atom.sum().get(0).intValue()] -= atom.probability());

            assertThat(book.chain().approximation().probability())
                    .isBetween(Arrays.stream(differences).map(Math::abs).sum() / 2 - 1e-13, tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: compound, count: {negative-binomial: {r: 2.5, p: 0.5}}, distribution: {lognormal: {mu: 0, sigma: 1}}, grid: 0.5, tolerance: 1e-6} | x <= 10 | 0.8984517
            {type: compound, count: {binomial: {n: 4, p: 0.25}}, distribution: {binomial: {n: 2, p: 0.5}}} | x == 0 | 0.4358063
            {type: compound, count: {poisson: 0}, values: [1], probabilities: [1], start: 2} | x | 2
            {type: independent, distribution: [{poisson: 2}, {gamma: {shape: 1, rate: ln(4)}}], grid: 1} | x == 0 | 0.0676676
            {type: independent, steps: 2*3, values: [0, 1], probabilities: [1 - 0.9 - 0.1, 1]} | x | 6
            {type: independent, steps: 1, values: [3], probabilities: [1]} | factorial(x) + choose(5, x) + choose(2, x) | 16
            {type: independent, steps: 1, values: [3], probabilities: [1]} | binompmf(x, 4, 0.5) + poissonpmf(x, 2) | 0.4304470
            """)
    void namedDistributionsAndFunctionsHaveTheirTextbookValues(String process, String function, double truth) {
        Request request =
                SimulatedCampaign.request(process, "{type: expectation, function: '" + function + "'}", "shots: 1");

        assertThat(SimulatedCampaign.estimates(Estimator.analyse(request, List.of()))
                        .get(0)
                        .exact())
                .isCloseTo(truth, within(1e-6));
    }

    @Test
    void aBarrierPutPaysNothingWhereItIsVoidAndATreeMayBeInPrices() throws IOException {
        Request barrier = example(
                "barrier-option",
                "estimate: {type: put, strikes: 100, rate: 5%}, accuracy: {error: 0.05, confidence: 0.9999}");
        SimulatedCampaign tree = SimulatedCampaign.ideal(
                "{type: independent, steps: 2, start: 1, values: [-1, 1], probabilities: [0.5, 0.5]}",
                "{type: put, strikes: 2, rate: 0, sum: price}",
                "accuracy: {confidence: 0.9999}");

        assertThat(SimulatedCampaign.estimates(SimulatedCampaign.ideal(barrier).run(1)))
                .singleElement()
                .matches(found -> holds(found, 5.5951367));
        assertThat(SimulatedCampaign.estimates(tree.run(1)))
                .singleElement()
                .matches(found -> holds(found, 0.25 * 3 + 0.5 * 1));
    }

    /** After two moves from a, the chain is in a with the chance 0.8² + 0.2 × 0.3. */
    @Test
    void aFinalStateSharesItsCampaignWithQuantitiesOfTheSum() {
        String chain =
                "{type: markov, steps: 2, states: [a, b], from: a, values: [0, 1], transitions: [[0.8, 0.2], [0.3, 0.7]]}";
        SimulatedCampaign campaign = SimulatedCampaign.on(
                SimulatedCampaign.synthetic("bowtie"),
                chain,
                "{type: final-state}, {type: mean}, {type: characteristic-function, at: pi}",
                "accuracy: {confidence: 0.9999}");
        Findings findings = campaign.run(1);

        assertThat(findings.quantities().get(0).points())
                .map(point -> ((Point.AtState) point).state())
                .containsExactly("a", "b");
        assertThat(SimulatedCampaign.estimates(findings))
                .zipSatisfy(List.of(0.7, 0.3, 0.5, 0.56, 0.0), (found, truth) -> {
                    assertThat(truth).isBetween(found.low(), found.high());
                    assertThat(found.exact()).isCloseTo(truth, within(1e-12));
                    assertThat(found.bias()).isNotNull();
                });
        assertThatThrownBy(() -> SimulatedCampaign.ideal(chain, "{type: mean}", "shots: 1")
                        .asking("estimate: {type: final-state}"))
                .hasMessageContaining("only if the request that was submitted asks for it");
    }

    /** The qubits are all 1 with the chance sin²(0.5). The last two gates of the second program undo each other, but need interference to. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"| true", "h q[0]; h q[0]; | false"})
    void aCircuitOnADeviceIsCheckedOrSaysThatItsIntervalLeavesBiasOut(String ending, boolean checked) {
        String circuit = "{type: circuit, qasm: 'qreg q[2]; ry(1) q[0]; cx q[0], q[1]; %s', weights: [1, 2]}"
                .formatted(Objects.toString(ending, ""));
        SimulatedCampaign campaign = SimulatedCampaign.on(
                SimulatedCampaign.synthetic("heavyhex"),
                circuit,
                "{type: mean}",
                "accuracy: {error: 0.1, confidence: 0.9999}, check: true");
        Findings findings = campaign.run(1);
        Estimate mean = SimulatedCampaign.estimates(findings).get(0);

        assertThat(3 * Math.pow(Math.sin(0.5), 2))
                .isBetween(mean.low(), mean.high())
                .isCloseTo(mean.exact(), within(1e-12));
        assertThat(mean.bias() != null).isEqualTo(checked);
        for (List<String> warnings : List.of(campaign.plan().summary().warnings(), findings.warnings())) {
            assertThat(warnings.stream().anyMatch(warning -> warning.contains("leave the device's bias out")))
                    .isEqualTo(!checked);
        }
    }

    /** All forty qubits are 1, which bounds that took the bits to be fair would rule out. */
    @Test
    void aCircuitTooWideForAStateVectorHasNoExactValueAndAssumesNothingOfItsOutcomes() {
        Estimate mean = SimulatedCampaign.estimates(SimulatedCampaign.ideal(
                                "{type: circuit, qasm: 'qreg q[40]; x q;', weights: 1}",
                                "{type: mean}",
                                "accuracy: 0.1")
                        .run(1))
                .get(0);

        assertThat(mean.exact()).isNull();
        assertThat(mean.low()).isBetween(39.8, 40.0);
        assertThat(mean.high()).isEqualTo(40);
        assertThat(mean.prior()).isEqualTo(new Range(0, 40));
    }

    /** Every job carries the gates, which for this book are half a megabyte. */
    @Test
    void aPortfoliosFrequenciesShareTheirJobs() throws IOException {
        Request request = example(
                "loan-book", "estimate: {type: characteristic-function, period: 100, order: 50}, accuracy: 0.1");

        assertThat(SimulatedCampaign.plan(request, null).jobs()).hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void aQuantileOnAFewHundredSumsIsNotSaidToMissTheDefaultAccuracy() throws IOException {
        Findings findings = SimulatedCampaign.ideal(
                        example("insurance-claims", "estimate: {type: quantile, levels: 0.995}"))
                .run(1);

        assertThat(findings.warnings()).noneMatch(warning -> warning.contains("at worst"));
    }
}

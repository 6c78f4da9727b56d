package org.phasewalk.stochastic.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.RandomProcess;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.request.Requests;

class ExactTest {
    @ParameterizedTest
    @FieldSource("org.phasewalk.stochastic.process.RandomProcess#KINDS")
    void bothRecursionsEqualPathEnumeration(String type) {
        Random random = new Random(2);
        RandomProcess.many(type, 40).forEach(sample -> {
            Exact exact = Exact.of(sample.process());
            List<Double> frequency = random.doubles(sample.paths().get(0).sum().length, -4, 4)
                    .boxed()
                    .toList();
            Complex value = exact.characteristicFunction(frequency).orElseThrow();
            double mean = exact.mean(sum -> Math.cos(RandomProcess.dot(frequency, sum) + 1))
                    .orElseThrow();

            assertThat(new double[] {value.getReal(), value.getImaginary(), mean})
                    .as(sample.yaml())
                    .containsExactly(
                            new double[] {
                                sample.meanCosine(frequency, 0),
                                sample.meanCosine(frequency, -Math.PI / 2),
                                sample.meanCosine(frequency, 1)
                            },
                            within(1e-11));
        });
    }

    @Test
    void aWalkOfTenThousandStepsIsBinomial() {
        Exact exact = exact("{type: independent, steps: 10000, values: [0, 1], probabilities: [0.7, 0.3]}");

        assertThat(exact.mean(sum -> sum[0] <= 2950 ? 1 : 0).orElseThrow())
                .isCloseTo(BinomialDistribution.of(10_000, 0.3).cumulativeProbability(2950), within(1e-11));
    }

    @Test
    void sumsAreTheDecimalsThatAPersonWouldGet() {
        Exact exact =
                exact("{type: independent, steps: 3, start: -0.3, values: [0.1, 0.2], probabilities: [0.5, 0.5]}");

        assertThat(exact.distribution().orElseThrow())
                .flatExtracting(Exact.Atom::sum)
                .containsExactly(0.0, 0.1, 0.2, 0.3);
    }

    @Test
    void tooManySumsGiveNoDistributionButStillACharacteristicFunction() {
        List<Double> values = new Random(3).doubles(1000).boxed().toList();
        Exact exact = exact("{type: independent, steps: 9, values: %s, probabilities: [%s]}"
                .formatted(values, "0.001, ".repeat(1000)));

        assertThat(exact.distribution()).isEmpty();
        assertThat(exact.characteristicFunction(List.of(1.0))).isPresent();
        assertThat(exact.affords(1_000_000)).isFalse();
    }

    @Test
    void aCallLessAPutIsTheDiscountedPriceLessTheStrike() {
        Gbm price = new Gbm(50, 0.03, 0.3, 0.5, 10);
        Exact exact = Exact.of(price);

        double call = exact.mean(sum -> Payoffs.call(price, 0.04, 52).applyAsDouble(sum[0]))
                .orElseThrow();
        double put = exact.mean(sum -> Payoffs.put(price, 0.04, 52).applyAsDouble(sum[0]))
                .orElseThrow();

        assertThat(call - put)
                .isCloseTo(
                        Math.exp(-0.02) * (exact.mean(sum -> Math.exp(sum[0])).orElseThrow() - 52), within(1e-11));
    }

    private static Exact exact(String process) {
        return Exact.of(Requests.process(process));
    }
}

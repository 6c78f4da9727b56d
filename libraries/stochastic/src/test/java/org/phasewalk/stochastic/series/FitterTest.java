package org.phasewalk.stochastic.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasewalk.stochastic.exact.Exact;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.request.Requests;

/** Checks the series' error bounds with no shot noise, which could otherwise hide a bound that is too tight. */
class FitterTest {
    private static final StochasticProcess PROCESS = Requests.process(
            "{type: independent, steps: 40, values: [0, 1, 1.4142135623730951], probabilities: [0.7, 0.2, 0.1]}");
    private static final Domain DOMAIN = new Domain(PROCESS);
    private static final Exact EXACT = Exact.of(PROCESS);
    private static final List<DoubleUnaryOperator> FUNCTIONS =
            List.of(x -> x, x -> Math.abs(x - 13), x -> Math.exp(x / 5), x -> x <= 14 ? 1 : 0, x -> Math.floor(x / 3));

    private static Profile profile(DoubleUnaryOperator function) {
        return new Profile(
                DOMAIN,
                new Integrand(
                        "f",
                        sum -> function.applyAsDouble(sum[0]),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY));
    }

    /** The last order is beyond least squares, and is fitted by Fourier transform. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 30, 400})
    void aSeriesMeanIsWithinItsStatedBiasOfTheFunctions(int order) {
        List<Channel> channels = Frequencies.harmonics(DOMAIN, 1.25, order, order).orElseThrow().vectors().stream()
                .map(frequency -> new Channel(new Probe(frequency, 0), false, 1e-8, 1e-8))
                .toList();
        Fitter fitter = new Fitter(DOMAIN, channels);

        for (DoubleUnaryOperator function : FUNCTIONS) {
            Fit fit = fitter.fit(profile(function), Fit.Cost.halfWidth(2));

            double error = EXACT.mean(
                            sum -> function.applyAsDouble(sum[0]) - series(fit.combination(), channels, sum[0]))
                    .orElseThrow();
            assertThat(Math.abs(error)).isLessThanOrEqualTo(fit.bias());
        }
    }

    private static double series(Combination combination, List<Channel> channels, double sum) {
        double value = combination.constant();
        for (Combination.Term term : combination.terms()) {
            double angle = channels.get(term.channel())
                    .probe()
                    .angleAt(new double[] {sum - PROCESS.origin().get(0)});
            value += term.onX() * Math.cos(angle) + term.onY() * Math.sin(angle);
        }
        return value;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 64})
    void aBracketEnclosesItsFunctionAtEveryPoint(int fineness) {
        for (DoubleUnaryOperator function : FUNCTIONS) {
            Profile profile = profile(function);

            Bracket bracket = Bracket.around(profile, fineness);

            for (int point = 0; point < DOMAIN.sums().size(); point++) {
                assertThat(profile.value(point))
                        .isBetween(
                                bracket.below().value(point) - 1e-9,
                                bracket.above().value(point) + 1e-9);
            }
        }
    }
}

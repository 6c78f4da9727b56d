package org.phasewalk.stochastic.request;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A distribution that a request gives by its name and parameters.
 *
 * @param whole whether its values are whole numbers
 */
record NamedDistribution(DoubleUnaryOperator atMost, DoubleUnaryOperator above, boolean whole) {
    private static final List<String> COUNTS = List.of("poisson", "binomial", "negative-binomial");
    private static final List<String> ALL = Stream.concat(Stream.of("normal", "lognormal", "gamma"), COUNTS.stream())
            .toList();

    /** Far more than any chain has steps for, and within what the library's distributions take. */
    private static final int MAX_COUNT = 1_000_000_000;

    static NamedDistribution read(RequestField field) {
        return read(field, ALL);
    }

    static NamedDistribution readCount(RequestField field) {
        return read(field, COUNTS);
    }

    private static NamedDistribution read(RequestField field, List<String> names) {
        if (!field.node().isObject() || field.node().size() != 1) {
            throw field.mustBe("one of " + String.join(", ", names) + " with its parameters, such as {poisson: 3}");
        }
        field.allowing(names.toArray(String[]::new));
        String name = RequestKeys.canonical(field.node().fieldNames().next());
        RequestField parameters = field.get(name);
        return switch (name) {
            case "normal" ->
                of(NormalDistribution.of(
                        parameters.allowing("mean", "sd").get("mean").number(),
                        parameters.get("sd").positive()));
            case "lognormal" ->
                of(LogNormalDistribution.of(
                        parameters.allowing("mu", "sigma").get("mu").number(),
                        parameters.get("sigma").positive()));
            case "gamma" -> gamma(parameters.allowing("shape", "scale", "rate"));
            case "poisson" ->
                poisson(
                        parameters.node().isObject()
                                ? parameters.allowing("mean").get("mean")
                                : parameters);
            case "binomial" -> binomial(parameters.allowing("n", "p"));
            default -> negativeBinomial(parameters.allowing("r", "p"));
        };
    }

    private static NamedDistribution gamma(RequestField parameters) {
        RequestField rate = parameters.get("rate");
        if (rate.present() && parameters.get("scale").present()) {
            throw rate.refusal("give either 'scale' or 'rate', which is its inverse");
        }
        return of(GammaDistribution.of(
                upToMaxCount(parameters.get("shape"), parameters.get("shape").positive()),
                rate.present() ? 1 / rate.positive() : parameters.get("scale").positive()));
    }

    private static NamedDistribution poisson(RequestField mean) {
        return of(
                mean.number() == 0
                        ? BinomialDistribution.of(0, 0)
                        : PoissonDistribution.of(upToMaxCount(mean, mean.positive())));
    }

    private static NamedDistribution binomial(RequestField parameters) {
        RequestField trials = parameters.get("n");
        return of(BinomialDistribution.of(
                (int) upToMaxCount(trials, (double) trials.whole(0)),
                parameters.get("p").probability()));
    }

    /** The failures before the r-th success. Commons Statistics has it only for a whole r, and fitted ones are not. */
    private static NamedDistribution negativeBinomial(RequestField parameters) {
        double successes = upToMaxCount(parameters.get("r"), parameters.get("r").positive());
        double chance = parameters.get("p").probability();
        if (chance == 0) {
            throw parameters.get("p").mustBe("above 0");
        }
        return counting(
                count -> RegularizedBeta.value(chance, successes, count + 1.0),
                count -> RegularizedBeta.complement(chance, successes, count + 1.0));
    }

    private static double upToMaxCount(RequestField field, double value) {
        if (value > MAX_COUNT) {
            throw field.mustBe("at most 1e9");
        }
        return value;
    }

    private static NamedDistribution of(ContinuousDistribution distribution) {
        return new NamedDistribution(distribution::cumulativeProbability, distribution::survivalProbability, false);
    }

    private static NamedDistribution of(DiscreteDistribution distribution) {
        return counting(distribution::cumulativeProbability, distribution::survivalProbability);
    }

    private static NamedDistribution counting(IntToDoubleFunction atMost, IntToDoubleFunction above) {
        return new NamedDistribution(
                value -> value < 0 ? 0 : value >= Integer.MAX_VALUE ? 1 : atMost.applyAsDouble((int) value),
                value -> value < 0 ? 1 : value >= Integer.MAX_VALUE ? 0 : above.applyAsDouble((int) value),
                true);
    }
}

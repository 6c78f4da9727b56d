package org.phasewalk.stochastic.goals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Integrand;

/** Restates a request's quantities as means of functions of the sum. The planner and the analysis both read these. */
public final class Goals {
    private static final int MOST_LIKELY_SUMS = 4096;
    private static final int MOST_LISTED_SUMS = 16_384;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Request request;
    private @Nullable Domain domain;

    public Goals(Request request) {
        this.request = request;
    }

    /** Found on first use, since named frequencies need none. */
    public Domain domain() {
        if (domain == null) {
            domain = new Domain(request.process());
        }
        return domain;
    }

    /** The path of a quantity in the request. */
    public static String field(int position) {
        return "estimate[" + position + "]";
    }

    /** One function for each point of a quantity's result. A characteristic function and a quantile have none. */
    public List<Integrand> integrands(int position) {
        Quantity quantity = request.estimate().get(position);
        String field = field(position);
        if (quantity instanceof Quantity.Expectation expectation) {
            return List.of(new Integrand(field + ".function", expectation.function()::at, -INFINITY, INFINITY));
        }
        if (quantity instanceof Quantity.Distribution) {
            return outcomes(position).stream()
                    .map(outcome -> new Integrand(field, sum -> Arrays.equals(sum, outcome) ? 1 : 0, 0, 1))
                    .toList();
        }
        if (quantity instanceof Quantity.Probability probability) {
            return probability.atMost().stream()
                    .map(threshold -> atMost(position, threshold))
                    .toList();
        }
        return request.process() instanceof Gbm gbm ? options(gbm, quantity, field) : List.of();
    }

    private static List<Integrand> options(Gbm gbm, Quantity quantity, String field) {
        if (quantity instanceof Quantity.Delta delta) {
            return byStrike(field, delta.strikes(), strike -> Payoffs.delta(gbm, delta, strike), strike -> 1);
        }
        if (quantity instanceof Quantity.Call call) {
            return byStrike(
                    field, call.strikes(), strike -> Payoffs.call(gbm, call.rate(), strike), strike -> INFINITY);
        }
        if (quantity instanceof Quantity.Put put) {
            DoubleFunction<DoubleUnaryOperator> payoff = strike -> Payoffs.put(gbm, put.rate(), strike);
            return byStrike(
                    field, put.strikes(), payoff, strike -> payoff.apply(strike).applyAsDouble(-INFINITY));
        }
        return List.of();
    }

    private static List<Integrand> byStrike(
            String field,
            List<Double> strikes,
            DoubleFunction<DoubleUnaryOperator> payoffs,
            DoubleUnaryOperator highest) {
        return strikes.stream()
                .map(strike -> {
                    DoubleUnaryOperator payoff = payoffs.apply(strike);
                    return new Integrand(field, sum -> payoff.applyAsDouble(sum[0]), 0, highest.applyAsDouble(strike));
                })
                .toList();
    }

    /** The function whose mean is P(S ≤ threshold). */
    public static Integrand atMost(int position, double threshold) {
        return new Integrand(field(position), sum -> sum[0] <= threshold ? 1 : 0, 0, 1);
    }

    /** The sums that a distribution lists: all there are or, of very many, those that hold all but 10⁻⁹ of it. */
    public List<double[]> outcomes(int position) {
        if (!domain().discrete() || domain().sums().size() > MOST_LIKELY_SUMS) {
            throw new InvalidRequestException(
                    field(position),
                    "the sum has more than %d likely values, too many for a distribution; ask for a probability or a quantile"
                            .formatted(MOST_LIKELY_SUMS));
        }
        return domain().support().filter(all -> all.size() <= MOST_LISTED_SUMS).orElse(domain().sums());
    }

    /** Whether a distribution leaves out sums that can occur. */
    public boolean omitsOutcomes() {
        return domain().support().filter(all -> all.size() <= MOST_LISTED_SUMS).isEmpty();
    }
}

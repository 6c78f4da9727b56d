package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;

/** Reads a request's {@code estimate}. */
final class QuantityReader {
    /** The values of a quantity's {@code type}. */
    enum Type {
        CHARACTERISTIC_FUNCTION,
        EXPECTATION,
        DISTRIBUTION,
        PROBABILITY,
        QUANTILE,
        DELTA,
        CALL,
        PUT,
        MEAN,
        VARIANCE,
        EXPECTED_SHORTFALL
    }

    /** The values of {@code of}. */
    enum ScaleName {
        PRICE,
        LOG_PRICE
    }

    private final StochasticProcess process;
    private final List<String> warnings;

    /** The circuits that the quantities read so far ask for: an X and a Y circuit for each frequency that they name. */
    private double circuits;

    QuantityReader(StochasticProcess process, List<String> warnings) {
        this.process = process;
        this.warnings = warnings;
    }

    List<Quantity> read(RequestField estimate) {
        return estimate.oneOrMore(Limits.QUANTITIES).stream()
                .map(this::quantity)
                .toList();
    }

    private Quantity quantity(RequestField field) {
        return switch (field.type(Type.class)) {
            case CHARACTERISTIC_FUNCTION -> {
                if (scale(allowing(field, "period", "order", "at")) == Quantity.Scale.PRICE) {
                    throw field.get("of")
                            .refusal(
                                    "circuits measure the log price's; for the price's, take the expectations of cos(v*x) and sin(v*x)");
                }
                yield new Quantity.CharacteristicFunction(frequencies(field));
            }
            case EXPECTATION ->
                new Quantity.Expectation(
                        expression(allowing(field, "function", "given"), "function"),
                        field.get("given").present() ? expression(field, "given") : null,
                        scale(field));
            case DISTRIBUTION -> new Quantity.Distribution(scale(allowing(field)));
            case PROBABILITY -> probability(allowing(scalar(field), "atMost", "atLeast"));
            case QUANTILE -> new Quantity.Quantile(levels(field), scale(field));
            case DELTA -> delta(field);
            case CALL ->
                new Quantity.Call(
                        strikes(allowing(field, "strikes", "rate")),
                        field.get("rate").number());
            case PUT ->
                new Quantity.Put(
                        strikes(allowing(field, "strikes", "rate")),
                        field.get("rate").number());
            case MEAN -> new Quantity.Mean(scale(allowing(field)));
            case VARIANCE -> new Quantity.Variance(scale(allowing(field)));
            case EXPECTED_SHORTFALL -> new Quantity.ExpectedShortfall(levels(field), scale(field));
        };
    }

    /** Requires a quantity to have no keys but these, and those that every quantity may have. */
    private static RequestField allowing(RequestField field, String... keys) {
        return field.allowing(Stream.of(List.of("type"), List.of(keys), List.of("of", "accuracy"))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    private Quantity.Scale scale(RequestField field) {
        RequestField of = field.get("of");
        if (of.present() && !(process instanceof Gbm)) {
            throw of.refusal("applies to a process of type gbm alone, whose sum is a log price");
        }
        return of.present() && of.choice("scale", ScaleName.class) == ScaleName.PRICE
                ? Quantity.Scale.PRICE
                : Quantity.Scale.SUM;
    }

    /** Empty unless the quantity works in the log price of a {@code gbm} without having said so. */
    private Optional<PriceLookalikes> lookalikes(RequestField field) {
        return process instanceof Gbm gbm && !field.get("of").present()
                ? Optional.of(new PriceLookalikes(gbm))
                : Optional.empty();
    }

    private Expression expression(RequestField field, String key) {
        RequestField text = field.get(key);
        Expression expression =
                Expression.parse(text.path(), text.text(), ProbabilityFormulas.variables("x", process.dimensions()));
        lookalikes(field).flatMap(prices -> prices.in(text, expression)).ifPresent(warnings::add);
        return expression;
    }

    private Quantity.Probability probability(RequestField field) {
        RequestField atLeast = field.get("atLeast");
        if (atLeast.present() && field.get("atMost").present()) {
            throw atLeast.refusal(
                    "give either 'atMost' or 'atLeast'; for a range, take the expectation of a condition such as '1 <= x and x <= 5'");
        }
        RequestField given = atLeast.present() ? atLeast : field.get("atMost");
        if (!given.present()) {
            throw given.refusal("is missing; give a list of thresholds as 'atMost' or as 'atLeast'");
        }
        List<Double> thresholds = points(given, RequestField::number);
        lookalikes(field).flatMap(prices -> prices.among(given, thresholds)).ifPresent(warnings::add);
        return atLeast.present()
                ? new Quantity.Probability(List.of(), thresholds, scale(field))
                : new Quantity.Probability(thresholds, List.of(), scale(field));
    }

    private List<Double> levels(RequestField field) {
        return points(allowing(scalar(field), "levels").get("levels"), RequestField::fraction);
    }

    private List<List<Double>> frequencies(RequestField field) {
        RequestField at = field.get("at");
        if (at.present() == (field.get("period").present() || field.get("order").present())) {
            throw (at.present() ? at : field).refusal("give either 'at', or 'period' and 'order'");
        }
        if (!at.present()) {
            return grid(field);
        }
        List<RequestField> listed = at.oneOrMore(Limits.ITEMS);
        addCircuits(at, listed.size());
        return listed.stream()
                .map(entry -> Arrays.stream(entry.vector(process.dimensions()))
                        .boxed()
                        .toList())
                .toList();
    }

    /** Every v = 2πl/period for l = −order…order along each axis, the last axis running fastest. */
    private List<List<Double>> grid(RequestField field) {
        List<Double> periods = eachAxis(field.get("period"), QuantityReader::period);
        List<Long> orders = eachAxis(field.get("order"), order -> order.whole(0));
        addCircuits(
                field.get("order"),
                orders.stream().mapToDouble(order -> 2.0 * order + 1).reduce(1, (a, b) -> a * b));
        List<List<Double>> grid = List.of(List.of());
        for (int axis = 0; axis < periods.size(); axis++) {
            List<List<Double>> longer = new ArrayList<>();
            for (List<Double> prefix : grid) {
                for (long harmonic = -orders.get(axis); harmonic <= orders.get(axis); harmonic++) {
                    List<Double> frequency = new ArrayList<>(prefix);
                    frequency.add(2 * Math.PI * harmonic / periods.get(axis));
                    longer.add(List.copyOf(frequency));
                }
            }
            grid = longer;
        }
        return grid;
    }

    private static double period(RequestField field) {
        if (field.positive() < 1e-100) {
            throw field.mustBe("at least 1e-100");
        }
        return field.positive();
    }

    private <T> List<T> eachAxis(RequestField field, Function<RequestField, T> read) {
        if (field.depth() == 0) {
            return Collections.nCopies(process.dimensions(), read.apply(field));
        }
        if (field.list().size() != process.dimensions()) {
            throw field.refusal("must be one number, or a list with one for each dimension");
        }
        return field.list().stream().map(read).toList();
    }

    private Quantity.Delta delta(RequestField field) {
        allowing(field, "strikes", "rate", "maturity", "paperSeries");
        Gbm price = price(field);
        List<Double> strikes = strikes(field);
        RequestField maturity = field.get("maturity");
        if (maturity.number() <= price.time()) {
            throw maturity.mustBe("after the process's time of " + Decimals.text(price.time()));
        }
        if (price.volatility() == 0) {
            throw field.get("type").refusal("the Delta needs a process.volatility above 0");
        }
        Quantity.PaperSeries series = field.get("paperSeries")
                .optional(given -> {
                    RequestField order = given.allowing("period", "order").get("order");
                    addCircuits(order, strikes.size() * (2.0 * order.whole(1) + 1));
                    return new Quantity.PaperSeries(period(given.get("period")), (int) order.whole(1));
                })
                .orElse(null);
        return new Quantity.Delta(strikes, field.get("rate").number(), maturity.number(), series);
    }

    private List<Double> strikes(RequestField option) {
        price(option);
        if (option.get("of").present() && scale(option) != Quantity.Scale.PRICE) {
            throw option.get("of").refusal("an option's strikes are always prices");
        }
        return points(option.get("strikes"), RequestField::positive);
    }

    private Gbm price(RequestField option) {
        if (process instanceof Gbm price) {
            return price;
        }
        throw option.get("type")
                .refusal(
                        "an option needs a process of type gbm; for another process, write the payoff as an expectation");
    }

    private RequestField scalar(RequestField field) {
        if (process.dimensions() > 1) {
            throw field.get("type")
                    .refusal(
                            "needs a process of one dimension; for a vector, take the expectation of a condition such as 'x1 <= 0'");
        }
        return field;
    }

    private static List<Double> points(RequestField field, Function<RequestField, Double> read) {
        return field.oneOrMore(Limits.POINTS).stream().map(read).toList();
    }

    private void addCircuits(RequestField field, double frequencies) {
        circuits += 2 * frequencies;
        Limits.CIRCUITS.check(field.path(), circuits);
    }
}

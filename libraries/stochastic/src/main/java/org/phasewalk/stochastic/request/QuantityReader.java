package org.phasewalk.stochastic.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.input.Decimals;
import org.phasewalk.stochastic.input.Limits;
import org.phasewalk.stochastic.input.Spelling;
import org.phasewalk.stochastic.process.FinalStateTracking;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.HiddenMarkov;
import org.phasewalk.stochastic.process.Markov;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.quantity.Underlying;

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
        EXPECTED_SHORTFALL,
        FINAL_STATE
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

    /** What the quantities are about, as far as their types tell before they are read. */
    static ProcessReader.Asked asked(RequestField estimate) {
        List<Boolean> aboutFinalState = (estimate.node().isArray()
                        ? estimate.node().valueStream()
                        : Stream.of(estimate.node()))
                .map(quantity -> Spelling.essence(new RequestField("", quantity)
                                .get("type")
                                .node()
                                .asText())
                        .equals("finalstate"))
                .toList();
        return new ProcessReader.Asked(aboutFinalState.contains(false), aboutFinalState.contains(true));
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
                new Quantity.Call(strikes(option(field)), field.get("rate").number(), underlying(field));
            case PUT ->
                new Quantity.Put(strikes(option(field)), field.get("rate").number(), underlying(field));
            case FINAL_STATE -> finalState(field.allowing("type", "accuracy"));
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
        if (!of.present()) {
            return Quantity.Scale.SUM;
        }
        boolean logarithmic = Underlying.of(process)
                        .orElseThrow(
                                () -> of.refusal("applies to a process of type gbm alone, whose sum is a log price"))
                        .sum()
                == Underlying.Sum.LOG_PRICE;
        boolean prices = of.choice("scale", ScaleName.class) == ScaleName.PRICE;
        if (!logarithmic && !prices) {
            throw of.refusal(
                    "with a barrier or an arithmetic average the sum is a price; for its logarithm, take the expectation of ln(x)");
        }
        return logarithmic && prices ? Quantity.Scale.PRICE : Quantity.Scale.SUM;
    }

    /** Empty unless the quantity works in the log price of a {@code gbm} without having said so. */
    private Optional<PriceLookalikes> lookalikes(RequestField field) {
        return field.get("of").present() ? Optional.empty() : PriceLookalikes.of(process);
    }

    private Quantity.FinalState finalState(RequestField field) {
        if (process instanceof FinalStateTracking tracking) {
            return new Quantity.FinalState(tracking.states());
        }
        throw field.get("type")
                .refusal(
                        process instanceof Markov || process instanceof HiddenMarkov
                                ? "the circuits record the final state only if the request that was submitted asks for it"
                                : "needs a process of type markov, correlated-walk or hidden-markov");
    }

    private RequestField option(RequestField field) {
        return allowing(scalar(field), "strikes", "rate", "maturity", "sum");
    }

    private @Nullable Underlying underlying(RequestField option) {
        return new UnderlyingReader(process, option, warnings).read(strikes(option));
    }

    private Expression expression(RequestField field, String key) {
        RequestField text = field.get(key);
        Expression expression =
                Expression.parse(text.path(), text.text(), ProbabilityFormulas.variables("x", process.sumDimensions()));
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
        return points(allowing(scalar(field), "levels").get("levels"), this::level);
    }

    /** No count can tell of a tail that has been cut off. */
    private double level(RequestField field) {
        double level = field.fraction();
        double misplaced = process.chain().approximation().probability();
        if (Math.min(level, 1 - level) < 4 * misplaced) {
            throw field.refusal(String.format(
                    Locale.ROOT,
                    "lies too far out for a process that may misplace a probability of %.1e; give it a smaller 'tolerance'",
                    misplaced));
        }
        return level;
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
                .map(entry -> Arrays.stream(entry.vector(process.sumDimensions()))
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
            return Collections.nCopies(process.sumDimensions(), read.apply(field));
        }
        if (field.list().size() != process.sumDimensions()) {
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
        if (option.get("of").present() && option.get("of").choice("scale", ScaleName.class) != ScaleName.PRICE) {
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
                        "the Delta needs a process of type gbm, with no average or barrier; for another process, write it as an expectation");
    }

    private RequestField scalar(RequestField field) {
        if (process.sumDimensions() > 1) {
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

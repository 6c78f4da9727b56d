package org.phasewalk.stochastic.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.Expression;
import org.phasewalk.stochastic.expression.internal.BoundedFunction;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.goals.internal.ConditionalEstimand;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.MeanEstimand;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.goals.internal.Measurands;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.goals.internal.QuantileEstimand;
import org.phasewalk.stochastic.goals.internal.QuantityRequirements;
import org.phasewalk.stochastic.goals.internal.ShortfallEstimand;
import org.phasewalk.stochastic.goals.internal.ValueScale;
import org.phasewalk.stochastic.goals.internal.VarianceEstimand;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.FinalStateTracking;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.quantity.Underlying;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;
import org.phasewalk.stochastic.series.Integrand;

/** Says, for each kind of quantity, what has to be measured to estimate it. */
final class RequirementsVisitor implements Quantity.Visitor<QuantityRequirements> {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Request request;
    private final Goals goals;
    private final Measurands measurands;
    private final int position;
    private final String field;

    RequirementsVisitor(Request request, Goals goals, int position) {
        this.request = request;
        this.goals = goals;
        measurands = goals.measurands();
        this.position = position;
        field = Goals.field(position);
    }

    @Override
    public QuantityRequirements characteristicFunction(Quantity.CharacteristicFunction quantity) {
        return new ListedFrequencies(position, quantity.frequencies(), request.process());
    }

    @Override
    public QuantityRequirements expectation(Quantity.Expectation quantity) {
        ValueScale scale = new ValueScale(quantity.of());
        Formula function = scale.formula(quantity.function());
        Expression given = quantity.given();
        return () -> List.of(
                given == null
                        ? MeanEstimand.of(measurands.of(field + ".function", function))
                        : new ConditionalEstimand(measurands, field, function, scale.formula(given)));
    }

    @Override
    public QuantityRequirements distribution(Quantity.Distribution quantity) {
        return new ExclusiveOutcomes(() ->
                each(goals.outcomes(position), outcome -> mean(sum -> Arrays.equals(sum, outcome) ? 1 : 0, 1)));
    }

    @Override
    public QuantityRequirements finalState(Quantity.FinalState quantity) {
        if (!(request.process() instanceof FinalStateTracking)) {
            throw new InvalidRequestException(
                    field + ".type", "the circuits of this process do not record its final state");
        }
        return new ExclusiveOutcomes(() -> IntStream.range(0, quantity.states().size())
                .<Estimand>mapToObj(state -> MeanEstimand.of(measurands.ofFinalState(
                        new Integrand(field, last -> Math.round(last[0]) == state ? 1 : 0, 0, 1))))
                .toList());
    }

    @Override
    public QuantityRequirements probability(Quantity.Probability quantity) {
        ValueScale scale = new ValueScale(quantity.of());
        DoubleFunction<Measurand> upTo = threshold -> measurands.atMost(field, scale.lastSumUpTo(threshold));
        return () -> quantity.atLeast().isEmpty()
                ? each(quantity.atMost(), threshold -> MeanEstimand.of(upTo.apply(threshold)))
                : each(
                        quantity.atLeast(),
                        threshold -> new MeanEstimand(upTo.apply(Math.nextDown(threshold)), true, 1));
    }

    @Override
    public QuantityRequirements quantile(Quantity.Quantile quantity) {
        ValueScale scale = new ValueScale(quantity.of());
        Optional<Tolerance> tolerance = request.tolerance(position);
        return new QuantityRequirements() {
            @Override
            public List<Estimand> estimands() {
                return each(
                        quantity.levels(), level -> new QuantileEstimand(measurands, field, scale, level, tolerance));
            }

            @Override
            public List<String> warnings() {
                return tolerance.flatMap(RequirementsVisitor.this::quantileWarning).stream()
                        .toList();
            }
        };
    }

    /** A request's error is a probability to a quantile, unless it is too large to be one. Users expect neither. */
    private Optional<String> quantileWarning(Tolerance tolerance) {
        if (tolerance.source() == Tolerance.Source.QUANTITY || tolerance.relative() > 0) {
            return Optional.empty();
        }
        return Optional.of(field
                + (tolerance.ofLevel()
                        ? ": a quantile's accuracy is that of the probabilities it is read from, not a distance between sums."
                                + " For a distance, give the quantile an accuracy of its own, such as {relative: 3%}."
                        : ": the request's accuracy of %s is too large for a probability, so it is taken as a distance between sums."
                                .formatted(tolerance)));
    }

    @Override
    public QuantityRequirements delta(Quantity.Delta quantity) {
        Gbm asset = asset();
        QuantityRequirements deltas = () -> each(
                quantity.strikes(),
                strike -> mean(BoundedFunction.monotone(Payoffs.delta(asset, quantity, strike)), 1));
        return PaperProtocol.of(request, position)
                .<QuantityRequirements>map(paper -> new PaperSeries(paper, deltas))
                .orElse(deltas);
    }

    @Override
    public QuantityRequirements call(Quantity.Call quantity) {
        Underlying underlying = underlying(quantity.underlying());
        double ceiling = request.process() instanceof Gbm asset ? Payoffs.assetWorth(asset, quantity.rate()) : INFINITY;
        return () -> each(
                quantity.strikes(),
                strike -> new MeanEstimand(
                        measurands.of(new Integrand(field, underlying.call(quantity.rate(), strike), 0, INFINITY)),
                        false,
                        ceiling));
    }

    @Override
    public QuantityRequirements put(Quantity.Put quantity) {
        Underlying underlying = underlying(quantity.underlying());
        return () -> each(
                quantity.strikes(),
                strike -> mean(underlying.put(quantity.rate(), strike), underlying.mostOfPut(quantity.rate(), strike)));
    }

    @Override
    public QuantityRequirements mean(Quantity.Mean quantity) {
        return () -> each(variables(quantity.of()), variable -> MeanEstimand.of(measurands.of(field, variable)));
    }

    @Override
    public QuantityRequirements variance(Quantity.Variance quantity) {
        return () -> each(variables(quantity.of()), variable -> new VarianceEstimand(measurands, field, variable));
    }

    @Override
    public QuantityRequirements expectedShortfall(Quantity.ExpectedShortfall quantity) {
        ValueScale scale = new ValueScale(quantity.of());
        return () -> each(quantity.levels(), level -> new ShortfallEstimand(measurands, field, scale, level));
    }

    private List<Formula> variables(Quantity.Scale scale) {
        return IntStream.range(0, request.process().sumDimensions())
                .mapToObj(new ValueScale(scale)::formula)
                .toList();
    }

    private static <T> List<Estimand> each(List<T> keys, Function<T, Estimand> estimand) {
        return keys.stream().map(estimand).toList();
    }

    /** The mean of a function that lies between zero and a bound. */
    private Estimand mean(ToDoubleFunction<double[]> function, double highest) {
        return MeanEstimand.of(measurands.of(new Integrand(field, function, 0, highest)));
    }

    private Underlying underlying(@Nullable Underlying stated) {
        return Underlying.of(request.process(), stated)
                .orElseThrow(
                        () -> new InvalidRequestException(field + ".type", "an option needs a process of type gbm"));
    }

    /** The reader refuses a Delta on any other process, but a program can build such a request itself. */
    private Gbm asset() {
        if (request.process() instanceof Gbm gbm) {
            return gbm;
        }
        throw new InvalidRequestException(field + ".type", "the Delta needs a process of type gbm");
    }

    /** The points are probabilities that add up to 1. */
    private record ExclusiveOutcomes(QuantityRequirements outcomes) implements QuantityRequirements {
        @Override
        public List<Estimand> estimands() {
            return outcomes.estimands();
        }

        /** No number of shots would measure the least likely outcomes to a share of their own probabilities. */
        @Override
        public double[] halfWidths(Tolerance tolerance, double[] values) {
            double wanted = tolerance.halfWidth(Arrays.stream(values).max().orElse(0));
            return Arrays.stream(values).map(value -> wanted).toArray();
        }
    }

    /** Each point is the characteristic function at a frequency that the request lists. */
    private record ListedFrequencies(int position, List<List<Double>> frequencies, StochasticProcess process)
            implements QuantityRequirements {
        @Override
        public List<Estimand> estimands() {
            return List.of();
        }

        @Override
        public Optional<NamedProbes> namedProbes() {
            List<Double> origin = process.origin();
            List<Probe> probes = frequencies.stream()
                    .map(frequency -> NamedFrequency.probe(frequency, origin))
                    .toList();
            return Optional.of(new NamedProbes(position, probes, 1, 1, 1, false));
        }

        @Override
        public double namedFrequencies() {
            return frequencies.size();
        }
    }

    /** The paper's series fixes the frequencies and their weights, so the planner fits nothing to the Deltas. */
    private record PaperSeries(PaperProtocol paper, QuantityRequirements deltas) implements QuantityRequirements {
        @Override
        public List<Estimand> estimands() {
            return deltas.estimands();
        }

        @Override
        public Optional<NamedProbes> namedProbes() {
            List<Probe> probes = paper.delta().strikes().stream()
                    .flatMap(strike -> paper.multiples().mapToObj(multiple -> paper.probe(strike, multiple)))
                    .toList();
            double norm = Math.sqrt(paper.multiples()
                    .mapToDouble(paper::weight)
                    .map(weight -> weight * weight)
                    .sum());
            double amplitude =
                    paper.multiples().mapToDouble(paper::weight).map(Math::abs).sum();
            return Optional.of(new NamedProbes(paper.position(), probes, norm, amplitude, paper.weight(1), true));
        }

        @Override
        public double namedFrequencies() {
            return (2.0 * paper.series().order() + 1) * paper.delta().strikes().size();
        }

        @Override
        public List<String> warnings() {
            return List.of(paper.warning());
        }
    }
}

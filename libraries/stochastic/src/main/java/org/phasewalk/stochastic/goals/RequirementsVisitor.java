package org.phasewalk.stochastic.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.phasewalk.stochastic.goals.internal.EvenSample;
import org.phasewalk.stochastic.goals.internal.NamedProbes;
import org.phasewalk.stochastic.goals.internal.QuantityRequirements;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.series.Integrand;

/** Says, for each kind of quantity, what has to be measured to estimate it. */
final class RequirementsVisitor implements Quantity.Visitor<QuantityRequirements> {
    private static final int MAX_THRESHOLDS = 256;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Request request;
    private final Goals goals;
    private final int position;
    private final String field;

    RequirementsVisitor(Request request, Goals goals, int position) {
        this.request = request;
        this.goals = goals;
        this.position = position;
        field = Goals.field(position);
    }

    @Override
    public QuantityRequirements characteristicFunction(Quantity.CharacteristicFunction quantity) {
        return new ListedFrequencies(position, quantity.frequencies(), request.process());
    }

    @Override
    public QuantityRequirements expectation(Quantity.Expectation quantity) {
        return new FunctionMeans(
                () -> List.of(new Integrand(field + ".function", quantity.function()::at, -INFINITY, INFINITY)));
    }

    @Override
    public QuantityRequirements distribution(Quantity.Distribution quantity) {
        return new FunctionMeans(() -> goals.outcomes(position).stream()
                .map(outcome -> new Integrand(field, sum -> Arrays.equals(sum, outcome) ? 1 : 0, 0, 1))
                .toList());
    }

    @Override
    public QuantityRequirements probability(Quantity.Probability quantity) {
        return new FunctionMeans(() -> quantity.atMost().stream()
                .map(threshold -> Goals.atMost(position, threshold))
                .toList());
    }

    @Override
    public QuantityRequirements quantile(Quantity.Quantile quantity) {
        return new DistributionFunction(position, goals, request.effort());
    }

    @Override
    public QuantityRequirements delta(Quantity.Delta quantity) {
        Gbm asset = asset();
        QuantityRequirements deltas =
                byStrike(quantity.strikes(), strike -> Payoffs.delta(asset, quantity, strike), strike -> 1);
        return PaperProtocol.of(request, position)
                .<QuantityRequirements>map(paper -> new PaperSeries(paper, deltas))
                .orElse(deltas);
    }

    @Override
    public QuantityRequirements call(Quantity.Call quantity) {
        Gbm asset = asset();
        return byStrike(quantity.strikes(), strike -> Payoffs.call(asset, quantity.rate(), strike), strike -> INFINITY);
    }

    @Override
    public QuantityRequirements put(Quantity.Put quantity) {
        Gbm asset = asset();
        DoubleFunction<DoubleUnaryOperator> payoff = strike -> Payoffs.put(asset, quantity.rate(), strike);
        return byStrike(
                quantity.strikes(), payoff, strike -> payoff.apply(strike).applyAsDouble(-INFINITY));
    }

    /** The reader refuses an option on any other process, but a program can build such a request itself. */
    private Gbm asset() {
        if (request.process() instanceof Gbm gbm) {
            return gbm;
        }
        throw new InvalidRequestException(field + ".type", "an option needs a process of type gbm");
    }

    private QuantityRequirements byStrike(
            List<Double> strikes, DoubleFunction<DoubleUnaryOperator> payoffs, DoubleUnaryOperator highest) {
        return new FunctionMeans(() -> strikes.stream()
                .map(strike -> {
                    DoubleUnaryOperator payoff = payoffs.apply(strike);
                    return new Integrand(field, sum -> payoff.applyAsDouble(sum[0]), 0, highest.applyAsDouble(strike));
                })
                .toList());
    }

    /** Each point is the mean of one function of the sum, and the planner chooses the frequencies. */
    private record FunctionMeans(Supplier<List<Integrand>> functions) implements QuantityRequirements {
        @Override
        public List<Integrand> pointIntegrands() {
            return functions.get();
        }

        @Override
        public List<Integrand> seriesIntegrands() {
            return functions.get();
        }

        @Override
        public Optional<NamedProbes> namedProbes() {
            return Optional.empty();
        }

        @Override
        public double namedFrequencies() {
            return 0;
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }
    }

    /** Each point is the characteristic function at a frequency that the request lists. */
    private record ListedFrequencies(int position, List<List<Double>> frequencies, StochasticProcess process)
            implements QuantityRequirements {
        @Override
        public List<Integrand> pointIntegrands() {
            return List.of();
        }

        @Override
        public List<Integrand> seriesIntegrands() {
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

        @Override
        public List<String> warnings() {
            return List.of();
        }
    }

    /** A quantile may turn out to be anywhere, so it needs the whole distribution function. */
    private record DistributionFunction(int position, Goals goals, Effort effort) implements QuantityRequirements {
        @Override
        public List<Integrand> pointIntegrands() {
            return List.of();
        }

        @Override
        public List<Integrand> seriesIntegrands() {
            return EvenSample.of(goals.domain().sums(), MAX_THRESHOLDS).stream()
                    .map(sum -> Goals.atMost(position, sum[0]))
                    .toList();
        }

        @Override
        public Optional<NamedProbes> namedProbes() {
            return Optional.empty();
        }

        @Override
        public double namedFrequencies() {
            return 0;
        }

        @Override
        public List<String> warnings() {
            return effort.targetError().isEmpty()
                    ? List.of()
                    : List.of(
                            Goals.field(position)
                                    + ": a quantile's accuracy is that of the probabilities it is read from, not a distance between sums.");
        }
    }

    /** The paper's series fixes the frequencies and their weights, so the planner fits nothing to the Deltas. */
    private record PaperSeries(PaperProtocol paper, QuantityRequirements deltas) implements QuantityRequirements {
        @Override
        public List<Integrand> pointIntegrands() {
            return deltas.pointIntegrands();
        }

        @Override
        public List<Integrand> seriesIntegrands() {
            return List.of();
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

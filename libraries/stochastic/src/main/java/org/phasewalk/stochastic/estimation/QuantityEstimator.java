package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.phasewalk.stochastic.comparison.ExactValues;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.NamedFrequency;
import org.phasewalk.stochastic.goals.PaperProtocol;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.series.Integrand;

/** Makes the points of one quantity. Each interval is finished before its exact value is set beside it. */
final class QuantityEstimator implements Quantity.Visitor<List<Point>> {
    /**
     * If more frequencies than this have no counts, as in an early partial result, none of them is fitted from the
     * others.
     */
    private static final int MAX_FITTED = 512;

    private static final Interval UNKNOWN = new Interval(0, -1, 1);
    /**
     * An interval may be this much wider than asked without a warning, since a device's signal differs a little from
     * the planner's forecast.
     */
    private static final double ACCURACY_TOLERANCE = 1.05;

    private final Request request;
    private final int position;
    private final Goals goals;
    private final IntervalEstimator intervalEstimator;
    private final ExactValues exact;
    private final List<String> warnings = new ArrayList<>();
    private double widest;

    QuantityEstimator(
            Request request, int position, Goals goals, IntervalEstimator intervalEstimator, ExactValues exact) {
        this.request = request;
        this.position = position;
        this.goals = goals;
        this.intervalEstimator = intervalEstimator;
        this.exact = exact;
    }

    QuantityResult result() {
        Quantity quantity = request.estimate().get(position);
        List<Point> points = quantity.accept(this);
        OptionalDouble wanted = request.effort().targetError();
        if (wanted.isPresent() && widest > ACCURACY_TOLERANCE * wanted.getAsDouble()) {
            warn(String.format(
                    Locale.ROOT,
                    "the stored counts give ±%.2g at worst, where the accuracy asked for is ±%.2g",
                    widest,
                    wanted.getAsDouble()));
        }
        return new QuantityResult(quantity.type(), points);
    }

    List<String> warnings() {
        return warnings;
    }

    @Override
    public List<Point> expectation(Quantity.Expectation quantity) {
        return means((index, estimate) -> new Point.Single(estimate));
    }

    @Override
    public List<Point> probability(Quantity.Probability quantity) {
        return means((index, estimate) -> new Point.AtMost(quantity.atMost().get(index), estimate));
    }

    @Override
    public List<Point> delta(Quantity.Delta quantity) {
        return byStrike(quantity.strikes());
    }

    @Override
    public List<Point> call(Quantity.Call quantity) {
        return byStrike(quantity.strikes());
    }

    @Override
    public List<Point> put(Quantity.Put quantity) {
        return byStrike(quantity.strikes());
    }

    private List<Point> byStrike(List<Double> strikes) {
        return means((index, estimate) -> new Point.AtStrike(strikes.get(index), estimate));
    }

    private List<Point> means(BiFunction<Integer, Estimate, Point> point) {
        List<Integrand> integrands = goals.integrands(position);
        Optional<PaperProtocol> paper = PaperProtocol.of(request, position);
        paper.ifPresent(protocol -> warnings.add(protocol.warning()));
        return IntStream.range(0, integrands.size())
                .mapToObj(index -> {
                    Interval interval = paper.map(protocol -> bySeries(
                                    protocol, protocol.delta().strikes().get(index)))
                            .orElseGet(() -> intervalEstimator.of(integrands.get(index)));
                    return point.apply(
                            index,
                            estimate(interval, exact.mean(integrands.get(index).function(), integrands.size())));
                })
                .toList();
    }

    private Interval bySeries(PaperProtocol protocol, double strike) {
        List<Combination.Term> terms = new ArrayList<>();
        for (int multiple : protocol.multiples().toArray()) {
            Optional<Combination.Term> term =
                    intervalEstimator.term(protocol.probe(strike, multiple), 0, protocol.weight(multiple));
            if (term.isEmpty()) {
                return intervalEstimator.of(protocol.integrand(strike));
            }
            terms.add(term.get());
        }
        return intervalEstimator.of(Combination.merged(0.5, terms));
    }

    @Override
    public List<Point> distribution(Quantity.Distribution quantity) {
        List<double[]> outcomes = goals.outcomes(position);
        List<Interval> intervals =
                goals.integrands(position).stream().map(intervalEstimator::of).toList();
        Optional<double[]> probabilities = exact.probabilities(outcomes);
        if (goals.omitsOutcomes()) {
            warn("sums that together have a probability below 1e-9 are not listed");
        }
        return IntStream.range(0, outcomes.size())
                .<Point>mapToObj(index -> new Point.AtSum(
                        new Coordinates(
                                Arrays.stream(outcomes.get(index)).boxed().toList()),
                        estimate(intervals.get(index), probabilities.map(all -> all[index]))))
                .toList();
    }

    @Override
    public List<Point> quantile(Quantity.Quantile quantity) {
        QuantileEstimator quantiles = new QuantileEstimator(position, goals.domain(), intervalEstimator);
        List<Point> points = quantity.levels().stream()
                .<Point>map(level -> new Point.AtLevel(level, estimate(quantiles.at(level), exact.quantile(level))))
                .toList();
        widest = quantiles.widest();
        return points;
    }

    @Override
    public List<Point> characteristicFunction(Quantity.CharacteristicFunction quantity) {
        List<List<Double>> frequencies = quantity.frequencies();
        List<Double> origin = request.process().origin();
        long unmeasured = frequencies.stream()
                .filter(frequency -> intervalEstimator
                        .term(NamedFrequency.probe(frequency, origin), 1, 0)
                        .isEmpty())
                .count();
        boolean fitted = unmeasured <= MAX_FITTED;
        if (unmeasured > 0) {
            warn(
                    "%d of the %d frequencies have no usable counts of their own, so their intervals say only what the other counts imply"
                            .formatted(unmeasured, frequencies.size()));
        }
        boolean affordable = exact.affords(frequencies.size());
        return frequencies.stream()
                .<Point>map(frequency -> {
                    Probe probe = NamedFrequency.probe(frequency, origin);
                    Interval real = part(probe, false, fitted);
                    Interval imaginary = part(probe, true, fitted);
                    Optional<Complex> truth = affordable ? exact.characteristicFunction(frequency) : Optional.empty();
                    return new Point.AtFrequency(
                            new Coordinates(frequency),
                            estimate(real, truth.map(Complex::getReal)),
                            estimate(imaginary, truth.map(Complex::getImaginary)));
                })
                .toList();
    }

    private Interval part(Probe probe, boolean imaginary, boolean fitted) {
        return intervalEstimator
                .term(probe, imaginary ? 0 : 1, imaginary ? 1 : 0)
                .map(term ->
                        intervalEstimator.of(new Combination(0, List.of(term))).within(-1, 1))
                .orElseGet(() -> fitted
                        ? intervalEstimator.of(NamedFrequency.wave(position, probe.frequency(), imaginary))
                        : UNKNOWN);
    }

    private Estimate estimate(Interval interval, Optional<Double> truth) {
        widest = Math.max(widest, interval.halfWidth());
        return new Estimate(interval.value(), interval.low(), interval.high(), truth.orElse(null));
    }

    private void warn(String problem) {
        warnings.add(Goals.field(position) + ": " + problem + ".");
    }
}

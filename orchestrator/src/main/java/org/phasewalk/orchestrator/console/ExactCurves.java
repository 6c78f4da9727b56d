package org.phasewalk.orchestrator.console;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.phasewalk.stochastic.comparison.ExactValues;
import org.phasewalk.stochastic.goals.internal.ValueScale;
import org.phasewalk.stochastic.process.Gbm;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Payoffs;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.quantity.Underlying;

/**
 * The exact function between a quantity's points, for drawing only. Straight lines between a few exact points would
 * pass for a curve that is not there.
 */
final class ExactCurves implements Quantity.Visitor<List<ExactCurves.Sample>> {
    private static final int SAMPLES = 1201;

    /** A quantity with this many points needs no curve, because its exact points already look like one. */
    private static final int DENSE = SAMPLES / 3;

    /** A page must answer sooner than an analysis, so the cost of a curve is judged as if it had this many points. */
    private static final int WEIGHT = 10 * SAMPLES;

    /** If φ moves further than this from one sample to the next, the samples do not resolve it. */
    private static final double MAX_STRIDE = 0.3;

    /** The function's value at one key. Only φ has an imaginary part. */
    record Sample(double at, double re, double im) {}

    private final StochasticProcess process;
    private final ExactValues exact;

    ExactCurves(StochasticProcess process) {
        this.process = process;
        this.exact = ExactValues.ofSum(process);
    }

    /** Empty where a quantity has no curve, needs none, or would cost too much. */
    List<Sample> of(Quantity quantity) {
        return process.sumDimensions() > 1 ? List.of() : quantity.accept(this);
    }

    @Override
    public List<Sample> expectation(Quantity.Expectation quantity) {
        return List.of();
    }

    @Override
    public List<Sample> distribution(Quantity.Distribution quantity) {
        return List.of();
    }

    @Override
    public List<Sample> finalState(Quantity.FinalState quantity) {
        return List.of();
    }

    @Override
    public List<Sample> probability(Quantity.Probability quantity) {
        ValueScale scale = new ValueScale(quantity.of());
        return quantity.atLeast().isEmpty()
                ? means(quantity.atMost(), threshold -> sum -> scale.value(sum) <= threshold ? 1 : 0)
                : means(quantity.atLeast(), threshold -> sum -> scale.value(sum) >= threshold ? 1 : 0);
    }

    @Override
    public List<Sample> quantile(Quantity.Quantile quantity) {
        return byLevel(quantity.levels(), level -> exact.quantile(level).map(new ValueScale(quantity.of())::value));
    }

    @Override
    public List<Sample> expectedShortfall(Quantity.ExpectedShortfall quantity) {
        return byLevel(
                quantity.levels(), level -> exact.expectedShortfall(level, new ValueScale(quantity.of())::value));
    }

    /** A value at a level has no limit on its cost, so a mean, which costs the same, is asked for first. */
    private List<Sample> byLevel(List<Double> levels, DoubleFunction<Optional<Double>> valueAt) {
        return sampled(
                levels,
                level -> exact.mean(sum -> 0, WEIGHT)
                        .flatMap(affordable -> valueAt.apply(level))
                        .map(value -> new Sample(level, value, 0)));
    }

    @Override
    public List<Sample> mean(Quantity.Mean quantity) {
        return List.of();
    }

    @Override
    public List<Sample> variance(Quantity.Variance quantity) {
        return List.of();
    }

    @Override
    public List<Sample> delta(Quantity.Delta quantity) {
        return process instanceof Gbm gbm
                ? means(quantity.strikes(), strike -> Payoffs.delta(gbm, quantity, strike))
                : List.of();
    }

    @Override
    public List<Sample> call(Quantity.Call quantity) {
        return Underlying.of(process, quantity.underlying())
                .map(asset -> means(
                        quantity.strikes(),
                        strike -> asset.call(quantity.rate(), strike).ofOneVariable()))
                .orElse(List.of());
    }

    @Override
    public List<Sample> put(Quantity.Put quantity) {
        return Underlying.of(process, quantity.underlying())
                .map(asset -> means(
                        quantity.strikes(),
                        strike -> asset.put(quantity.rate(), strike).ofOneVariable()))
                .orElse(List.of());
    }

    @Override
    public List<Sample> characteristicFunction(Quantity.CharacteristicFunction function) {
        if (!exact.affords(WEIGHT)) {
            return List.of();
        }
        List<Sample> curve = sampled(
                function.frequencies().stream().map(vector -> vector.get(0)).toList(),
                v -> exact.characteristicFunction(List.of(v))
                        .map(value -> new Sample(v, value.getReal(), value.getImaginary())));
        for (int next = 1; next < curve.size(); next++) {
            Sample from = curve.get(next - 1);
            Sample to = curve.get(next);
            if (Math.hypot(to.re() - from.re(), to.im() - from.im()) > MAX_STRIDE) {
                return List.of();
            }
        }
        return curve;
    }

    private List<Sample> means(List<Double> keys, DoubleFunction<DoubleUnaryOperator> functionAt) {
        return sampled(keys, key -> {
            DoubleUnaryOperator function = functionAt.apply(key);
            return exact.mean(sum -> function.applyAsDouble(sum[0]), WEIGHT).map(mean -> new Sample(key, mean, 0));
        });
    }

    private static List<Sample> sampled(List<Double> keys, DoubleFunction<Optional<Sample>> function) {
        DoubleSummaryStatistics range =
                keys.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (keys.size() >= DENSE || range.getMin() >= range.getMax()) {
            return List.of();
        }
        List<Sample> curve = new ArrayList<>();
        for (int step = 0; step < SAMPLES; step++) {
            double share = step / (SAMPLES - 1.0);
            Optional<Sample> sample = function.apply((1 - share) * range.getMin() + share * range.getMax());
            if (sample.isEmpty()) {
                return List.of();
            }
            curve.add(sample.get());
        }
        return curve;
    }
}

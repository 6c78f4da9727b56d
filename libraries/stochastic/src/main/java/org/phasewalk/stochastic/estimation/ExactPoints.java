package org.phasewalk.stochastic.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.phasewalk.stochastic.comparison.ExactValues;
import org.phasewalk.stochastic.expression.internal.Formula;
import org.phasewalk.stochastic.expression.internal.LinearForms;
import org.phasewalk.stochastic.expression.internal.MathOperator;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.internal.ValueScale;
import org.phasewalk.stochastic.process.StochasticProcess;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.series.Integrand;

/**
 * The exact value of each number of a quantity, for display beside a finished interval. It works from the request alone,
 * and has NaN where a value would cost too much.
 */
final class ExactPoints {
    private final Request request;
    private final Goals goals;
    private final ExactValues exact;
    private final Map<List<List<Double>>, ExactValues> projected = new HashMap<>();

    ExactPoints(Request request, Goals goals) {
        this.request = request;
        this.goals = goals;
        exact = ExactValues.ofSum(request.process());
    }

    /** In the order of {@link QuantityEstimator#findings}. */
    double[] of(int position) {
        return request.estimate()
                .get(position)
                .accept(new ByQuantity(position))
                .mapToDouble(value -> value.orElse(Double.NaN))
                .toArray();
    }

    /** A projection often has few enough values to list where the whole sum has not. */
    private Optional<Double> meanOf(Formula function) {
        return LinearForms.of(function, request.process().sumDimensions())
                .filter(forms -> exact.mean(sum -> 0, 1).isEmpty())
                .map(forms -> projected
                        .computeIfAbsent(forms.rows(), exact::projected)
                        .mean(forms.reduced(), 1))
                .orElseGet(() -> exact.mean(function, 1));
    }

    private final class ByQuantity implements Quantity.Visitor<Stream<Optional<Double>>> {
        private final int position;

        ByQuantity(int position) {
            this.position = position;
        }

        private Stream<Optional<Double>> means() {
            List<Integrand> integrands = goals.integrands(position);
            return integrands.stream().map(integrand -> exact.mean(integrand.function(), integrands.size()));
        }

        private Stream<Optional<Double>> byAxis(Quantity.Scale scale, Function<Formula, Optional<Double>> value) {
            return IntStream.range(0, request.process().sumDimensions())
                    .mapToObj(new ValueScale(scale)::formula)
                    .map(value);
        }

        @Override
        public Stream<Optional<Double>> characteristicFunction(Quantity.CharacteristicFunction quantity) {
            boolean affordable = exact.affords(quantity.frequencies().size());
            return quantity.frequencies().stream()
                    .map(frequency -> affordable ? exact.characteristicFunction(frequency) : Optional.<Complex>empty())
                    .flatMap(value -> Stream.of(value.map(Complex::getReal), value.map(Complex::getImaginary)));
        }

        @Override
        public Stream<Optional<Double>> expectation(Quantity.Expectation quantity) {
            ValueScale scale = new ValueScale(quantity.of());
            Formula function = scale.formula(quantity.function());
            if (quantity.given() == null) {
                return Stream.of(meanOf(function));
            }
            Formula condition = scale.formula(quantity.given());
            return Stream.of(meanOf(condition.apply(MathOperator.INDICATOR))
                    .flatMap(chance -> meanOf(condition.apply(MathOperator.IF, function, Formula.constant(0)))
                            .map(total -> total / chance))
                    .filter(Double::isFinite));
        }

        @Override
        public Stream<Optional<Double>> distribution(Quantity.Distribution quantity) {
            List<double[]> outcomes = goals.outcomes(position);
            Optional<double[]> probabilities = exact.probabilities(outcomes);
            return IntStream.range(0, outcomes.size()).mapToObj(index -> probabilities.map(all -> all[index]));
        }

        @Override
        public Stream<Optional<Double>> finalState(Quantity.FinalState quantity) {
            StochasticProcess process = request.process();
            ExactValues last = new ExactValues(process)
                    .projected(process.chain().axes(process.sumDimensions(), process.dimensions()));
            return goals.integrands(position).stream().map(integrand -> last.mean(integrand.function(), 1));
        }

        @Override
        public Stream<Optional<Double>> probability(Quantity.Probability quantity) {
            return means().map(mean -> mean.map(chance -> Math.min(1, chance)));
        }

        @Override
        public Stream<Optional<Double>> quantile(Quantity.Quantile quantity) {
            return quantity.levels().stream()
                    .map(level -> exact.quantile(level).map(new ValueScale(quantity.of())::value));
        }

        @Override
        public Stream<Optional<Double>> delta(Quantity.Delta quantity) {
            return means();
        }

        @Override
        public Stream<Optional<Double>> call(Quantity.Call quantity) {
            return means();
        }

        @Override
        public Stream<Optional<Double>> put(Quantity.Put quantity) {
            return means();
        }

        @Override
        public Stream<Optional<Double>> mean(Quantity.Mean quantity) {
            return byAxis(quantity.of(), ExactPoints.this::meanOf);
        }

        @Override
        public Stream<Optional<Double>> variance(Quantity.Variance quantity) {
            return byAxis(
                    quantity.of(),
                    variable -> meanOf(variable)
                            .flatMap(mean -> meanOf(
                                    variable.apply(MathOperator.SUBTRACT, mean).apply(MathOperator.POWER, 2))));
        }

        @Override
        public Stream<Optional<Double>> expectedShortfall(Quantity.ExpectedShortfall quantity) {
            return quantity.levels().stream()
                    .map(level -> exact.expectedShortfall(level, new ValueScale(quantity.of())::value));
        }
    }
}

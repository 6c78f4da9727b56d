package org.phasewalk.stochastic.quantity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.Expression;

/** One entry of a request's {@code estimate}. */
public sealed interface Quantity {
    /** The name in requests and results. */
    String type();

    /** Calls the visitor's method for this kind of quantity. */
    <R> R accept(Visitor<R> visitor);

    /**
     * An operation with a case for each kind of quantity, so that leaving one out does not compile. It gains a method with
     * every new kind, and is therefore not part of the stable API.
     */
    interface Visitor<R> {
        R characteristicFunction(CharacteristicFunction quantity);

        R expectation(Expectation quantity);

        R distribution(Distribution quantity);

        R probability(Probability quantity);

        R quantile(Quantile quantity);

        R delta(Delta quantity);

        R call(Call quantity);

        R put(Put quantity);

        R mean(Mean quantity);

        R variance(Variance quantity);

        R expectedShortfall(ExpectedShortfall quantity);

        R finalState(FinalState quantity);
    }

    /** What a quantity's thresholds, its {@code x} and its results are values of. */
    enum Scale {
        /** The sum itself, which for a {@code gbm} is the log price. */
        SUM,
        /** The exponential of the sum, which is the price of a {@code gbm}. */
        PRICE
    }

    /** E[exp(iv·S)] at each frequency v, a vector with one entry a dimension. */
    record CharacteristicFunction(List<List<Double>> frequencies) implements Quantity {
        public CharacteristicFunction {
            frequencies = List.copyOf(frequencies);
        }

        @Override
        public String type() {
            return "characteristic-function";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.characteristicFunction(this);
        }
    }

    /**
     * E[f(S)], or its conditional mean.
     *
     * @param given null, or a condition that holds wherever it is not zero
     */
    record Expectation(Expression function, @Nullable Expression given, Scale of) implements Quantity {
        public Expectation(Expression function) {
            this(function, null, Scale.SUM);
        }

        @Override
        public String type() {
            return "expectation";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.expectation(this);
        }
    }

    /** The probability of each value of the sum. */
    record Distribution(Scale of) implements Quantity {
        public Distribution() {
            this(Scale.SUM);
        }

        @Override
        public String type() {
            return "distribution";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.distribution(this);
        }
    }

    /** P(S ≤ a) for each threshold in {@code atMost}, or P(S ≥ a) for each in {@code atLeast}. One of the lists is empty. */
    record Probability(List<Double> atMost, List<Double> atLeast, Scale of) implements Quantity {
        public Probability {
            if (!atMost.isEmpty() && !atLeast.isEmpty()) {
                throw new IllegalArgumentException("a probability has either atMost or atLeast");
            }
            atMost = List.copyOf(atMost);
            atLeast = List.copyOf(atLeast);
        }

        public Probability(List<Double> atMost) {
            this(atMost, List.of(), Scale.SUM);
        }

        @Override
        public String type() {
            return "probability";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.probability(this);
        }
    }

    /** For each level, the least x at which P(S ≤ x) reaches it. */
    record Quantile(List<Double> levels, Scale of) implements Quantity {
        public Quantile {
            levels = List.copyOf(levels);
        }

        public Quantile(List<Double> levels) {
            this(levels, Scale.SUM);
        }

        @Override
        public String type() {
            return "quantile";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.quantile(this);
        }
    }

    /** The mean of a European call's Black-Scholes Delta, at the process's time. */
    record Delta(
            List<Double> strikes,
            double rate,
            double maturity,
            @Nullable PaperSeries paperSeries) implements Quantity {
        public Delta {
            strikes = List.copyOf(strikes);
        }

        @Override
        public String type() {
            return "delta";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.delta(this);
        }
    }

    /** The paper's Fourier series for the Delta, in the units of the normal distribution's argument. */
    record PaperSeries(double period, int order) {}

    /**
     * The discounted mean of max(price − strike, 0) after the last step.
     *
     * @param underlying null where the process is known to be a price
     */
    record Call(List<Double> strikes, double rate, @Nullable Underlying underlying) implements Quantity {
        public Call {
            strikes = List.copyOf(strikes);
        }

        public Call(List<Double> strikes, double rate) {
            this(strikes, rate, null);
        }

        @Override
        public String type() {
            return "call";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /**
     * The discounted mean of max(strike − price, 0) after the last step.
     *
     * @param underlying null where the process is known to be a price
     */
    record Put(List<Double> strikes, double rate, @Nullable Underlying underlying) implements Quantity {
        public Put {
            strikes = List.copyOf(strikes);
        }

        public Put(List<Double> strikes, double rate) {
            this(strikes, rate, null);
        }

        @Override
        public String type() {
            return "put";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.put(this);
        }
    }

    /** E[S], for each coordinate of the sum. */
    record Mean(Scale of) implements Quantity {
        @Override
        public String type() {
            return "mean";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mean(this);
        }
    }

    /** E[(S − E[S])²], for each coordinate of the sum. */
    record Variance(Scale of) implements Quantity {
        @Override
        public String type() {
            return "variance";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variance(this);
        }
    }

    /** For each level, the mean of the largest 1 − level of the sum. */
    record ExpectedShortfall(List<Double> levels, Scale of) implements Quantity {
        public ExpectedShortfall {
            levels = List.copyOf(levels);
        }

        @Override
        public String type() {
            return "expected-shortfall";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.expectedShortfall(this);
        }
    }

    /** The chance that a chain's last step ends in each of its states, which have these names. */
    record FinalState(List<String> states) implements Quantity {
        public FinalState {
            states = List.copyOf(states);
        }

        @Override
        public String type() {
            return "final-state";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.finalState(this);
        }
    }
}

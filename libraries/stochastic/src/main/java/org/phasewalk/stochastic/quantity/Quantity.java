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

    /** E[f(S)]. */
    record Expectation(Expression function) implements Quantity {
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
    record Distribution() implements Quantity {
        @Override
        public String type() {
            return "distribution";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.distribution(this);
        }
    }

    /** P(S ≤ a) for each threshold a. */
    record Probability(List<Double> atMost) implements Quantity {
        public Probability {
            atMost = List.copyOf(atMost);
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
    record Quantile(List<Double> levels) implements Quantity {
        public Quantile {
            levels = List.copyOf(levels);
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

    /** The discounted mean of max(price − strike, 0) at the process's time. */
    record Call(List<Double> strikes, double rate) implements Quantity {
        public Call {
            strikes = List.copyOf(strikes);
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

    /** The discounted mean of max(strike − price, 0) at the process's time. */
    record Put(List<Double> strikes, double rate) implements Quantity {
        public Put {
            strikes = List.copyOf(strikes);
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
}

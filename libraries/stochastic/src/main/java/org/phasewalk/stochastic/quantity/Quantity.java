package org.phasewalk.stochastic.quantity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.expression.Expression;

/** One entry of a request's {@code estimate}. */
public sealed interface Quantity {
    /** The name in requests and results. */
    String type();

    /** E[exp(iv·S)] at each frequency v, a vector with one entry a dimension. */
    record CharacteristicFunction(List<List<Double>> frequencies) implements Quantity {
        public CharacteristicFunction {
            frequencies = List.copyOf(frequencies);
        }

        @Override
        public String type() {
            return "characteristic-function";
        }
    }

    /** E[f(S)]. */
    record Expectation(Expression function) implements Quantity {
        @Override
        public String type() {
            return "expectation";
        }
    }

    /** The probability of each value of the sum. */
    record Distribution() implements Quantity {
        @Override
        public String type() {
            return "distribution";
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
    }
}

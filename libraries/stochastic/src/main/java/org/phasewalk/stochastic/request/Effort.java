package org.phasewalk.stochastic.request;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/** How much to measure: a number of shots for each circuit, or an accuracy to reach. */
public sealed interface Effort {
    double DEFAULT_ERROR = 0.01;
    double DEFAULT_CONFIDENCE = 0.95;

    /** The probability with which each interval covers its quantity. */
    double confidence();

    /** The shots that the request gives every circuit; empty where the planner chooses them. */
    OptionalLong fixedShots();

    /** The half-width wanted where a quantity states none of its own; empty under shots or a relative accuracy. */
    OptionalDouble targetError();

    /** Calls the visitor's method for this kind of effort. */
    <R> R accept(Visitor<R> visitor);

    /**
     * An operation with a case for each kind of effort, so that leaving one out does not compile. It gains a method with
     * every new kind, and is therefore not part of the stable API.
     */
    interface Visitor<R> {
        R shots(Shots effort);

        R accuracy(Accuracy effort);
    }

    /** The same number of shots for every circuit. */
    record Shots(long perCircuit) implements Effort {
        @Override
        public double confidence() {
            return DEFAULT_CONFIDENCE;
        }

        @Override
        public OptionalLong fixedShots() {
            return OptionalLong.of(perCircuit);
        }

        @Override
        public OptionalDouble targetError() {
            return OptionalDouble.empty();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.shots(this);
        }
    }

    /**
     * As many shots as bring every interval's half-width down to {@code error}, or to the share {@code relative} of its
     * value if that is wider. Either may be zero.
     */
    record Accuracy(double error, double confidence, double relative) implements Effort {
        public Accuracy(double error, double confidence) {
            this(error, confidence, 0);
        }

        @Override
        public OptionalLong fixedShots() {
            return OptionalLong.empty();
        }

        @Override
        public OptionalDouble targetError() {
            return relative > 0 ? OptionalDouble.empty() : OptionalDouble.of(error);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.accuracy(this);
        }
    }
}
